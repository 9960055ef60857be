package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Closer;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.eluate.embedded.Ports;
import io.eluate.testing.FreePorts;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A broker that takes only SASL over TLS, and a database that takes only TLS, under one new certificate. */
final class SecuredServers implements AutoCloseable {
    static final String KAFKA_PASSWORD = "kafka-password-7f3a";
    static final String STORE_PASSWORD = "store-password-91c4";
    private static final String LOGIN_MODULE = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    private final Closer started = Closer.create();
    private final Path folder;
    private final Path keyStore;
    private final String brokerAddress = Ports.LOOPBACK + ":" + FreePorts.next();
    private Database database;

    SecuredServers(Path folder) {
        this.folder = folder;
        this.keyStore = folder.resolve("server.p12");
    }

    void start() throws Exception {
        makeCertificate();
        startBroker();
        startDatabase();
    }

    String databasePassword() {
        return database.password();
    }

    Map<String, String> settings(String kafkaPassword, String databasePassword) {
        return new HashMap<>(Map.of(
                "kafka.bootstrap.servers",
                brokerAddress,
                "kafka.security.protocol",
                "SASL_SSL",
                "kafka.sasl.mechanism",
                "PLAIN",
                "kafka.sasl.jaas.config",
                LOGIN_MODULE + "username=eluate password=" + kafkaPassword + ";",
                "kafka.ssl.truststore.type",
                "PKCS12",
                "kafka.ssl.truststore.location",
                keyStore.toString(),
                "kafka.ssl.truststore.password",
                STORE_PASSWORD,
                "quarkus.datasource.jdbc.url",
                "%s?user=%s&password=%s&sslmode=verify-full&sslrootcert=%s"
                        .formatted(database.jdbcUrl(), Database.USER, databasePassword, folder.resolve("server.crt"))));
    }

    @Override
    public void close() throws IOException {
        started.close();
    }

    private void makeCertificate() throws Exception {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of("-genkeypair", "-alias", "server", "-keyalg", "EC", "-dname", "CN=localhost"));
        command.addAll(List.of(
                "-ext", "san=ip:" + Ports.LOOPBACK, "-keystore", keyStore.toString(), "-storepass", STORE_PASSWORD));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(keyStore.toFile(), STORE_PASSWORD.toCharArray());
        writePem("server.crt", "CERTIFICATE", store.getCertificate("server").getEncoded());
        writePem(
                "server.key",
                "PRIVATE KEY",
                store.getKey("server", STORE_PASSWORD.toCharArray()).getEncoded());
    }

    /** A temporary file is its owner's alone, as PostgreSQL requires of a key. */
    private void writePem(String name, String kind, byte[] content) throws IOException {
        String pem = "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(kind, Base64.getMimeEncoder().encodeToString(content), kind);
        Files.move(Files.writeString(Files.createTempFile(folder, null, null), pem), folder.resolve(name));
    }

    private void startBroker() throws Exception {
        String logs = folder.resolve("kafka").toString();
        String controller = Ports.LOOPBACK + ":" + FreePorts.next();
        var settings = new Properties();
        settings.load(new StringReader("""
                process.roles=broker,controller
                node.id=1
                controller.listener.names=CONTROLLER
                listener.security.protocol.map=SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
                inter.broker.listener.name=SASL_SSL
                sasl.enabled.mechanisms=PLAIN
                sasl.mechanism.inter.broker.protocol=PLAIN
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                log.cleaner.dedupe.buffer.size=2097152
                """));
        settings.put("log.dirs", logs);
        settings.put("listeners", "SASL_SSL://" + brokerAddress + ",CONTROLLER://" + controller);
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put(
                "listener.name.sasl_ssl.plain.sasl.jaas.config",
                LOGIN_MODULE + "username=eluate password=%s user_eluate=%s;".formatted(KAFKA_PASSWORD, KAFKA_PASSWORD));
        for (String store : List.of("ssl.keystore", "ssl.truststore")) {
            settings.put(store + ".type", "PKCS12");
            settings.put(store + ".location", keyStore.toString());
            settings.put(store + ".password", STORE_PASSWORD);
        }
        new Formatter()
                .addDirectory(logs)
                .setMetadataLogDirectory(logs)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .setNodeId(1)
                .run();
        var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        started.register(server::shutdown);
        server.startup();
    }

    private void startDatabase() throws IOException {
        DataFolder data = DataFolder.lock(folder.resolve("database"));
        started.register(data::close);
        Database.start(data, 0).close();
        Path cluster = data.path().resolve("postgresql/data");
        Files.writeString(cluster.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
        Files.writeString(
                cluster.resolve("postgresql.auto.conf"),
                "ssl=on\nssl_cert_file='%s'\nssl_key_file='%s'\n"
                        .formatted(folder.resolve("server.crt"), folder.resolve("server.key")));
        database = Database.start(data, 0);
        started.register(database::close);
    }
}
