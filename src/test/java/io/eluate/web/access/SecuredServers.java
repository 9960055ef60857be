package io.eluate.web.access;

import com.google.common.io.Closer;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.Database;
import io.eluate.testing.SecuredBroker;
import io.eluate.testing.SelfSigned;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A broker that takes only SASL over TLS, and a database that takes only TLS, under one new certificate. */
final class SecuredServers implements AutoCloseable {
    static final String KAFKA_PASSWORD = SecuredBroker.PASSWORD;
    static final String STORE_PASSWORD = SelfSigned.STORE_PASSWORD;

    private final Closer started = Closer.create();
    private final Path folder;
    private SelfSigned certificate;
    private SecuredBroker broker;
    private Database database;

    SecuredServers(Path folder) {
        this.folder = folder;
    }

    void start() throws Exception {
        certificate = SelfSigned.make(folder, "server");
        broker = SecuredBroker.start(folder, certificate);
        started.register(broker::close);
        startDatabase();
    }

    String databasePassword() {
        return database.password();
    }

    /** With a trust store that has a password, which is one more secret to keep out of the log. */
    Map<String, String> settings(String kafkaPassword, String databasePassword) {
        var settings = new HashMap<>(broker.clientSettings("kafka.", kafkaPassword, certificate));
        settings.put("kafka.ssl.truststore.type", "PKCS12");
        settings.put("kafka.ssl.truststore.location", certificate.keyStore().toString());
        settings.put("kafka.ssl.truststore.password", STORE_PASSWORD);
        settings.put(
                "quarkus.datasource.jdbc.url",
                "%s?user=%s&password=%s&sslmode=verify-full&sslrootcert=%s"
                        .formatted(database.jdbcUrl(), Database.USER, databasePassword, certificate.certificate()));
        return settings;
    }

    @Override
    public void close() throws IOException {
        started.close();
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
                        .formatted(certificate.certificate(), certificate.key()));
        database = Database.start(data, 0);
        started.register(database::close);
    }
}
