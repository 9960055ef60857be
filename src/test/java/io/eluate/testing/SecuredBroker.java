package io.eluate.testing;

import io.eluate.embedded.Ports;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A real broker on loopback that takes only SASL over TLS. */
public record SecuredBroker(KafkaRaftServer server, String address) implements AutoCloseable {
    public static final String PASSWORD = "kafka-password-7f3a";

    private static final String LOGIN_MODULE = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    public static SecuredBroker start(Path folder, SelfSigned certificate) throws Exception {
        String address = Ports.LOOPBACK + ":" + FreePorts.next();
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
        settings.put("listeners", "SASL_SSL://" + address + ",CONTROLLER://" + controller);
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put(
                "listener.name.sasl_ssl.plain.sasl.jaas.config",
                LOGIN_MODULE + "username=eluate password=%s user_eluate=%s;".formatted(PASSWORD, PASSWORD));
        for (String store : List.of("ssl.keystore", "ssl.truststore")) {
            settings.put(store + ".type", "PKCS12");
            settings.put(store + ".location", certificate.keyStore().toString());
            settings.put(store + ".password", SelfSigned.STORE_PASSWORD);
        }
        new Formatter()
                .addDirectory(logs)
                .setMetadataLogDirectory(logs)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .setNodeId(1)
                .run();
        var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        return new SecuredBroker(server, address);
    }

    /** As docs/administrator/access.md has them. Each name starts with the prefix. */
    public Map<String, String> clientSettings(String prefix, String password, SelfSigned trusted) {
        return Map.of(
                prefix + "bootstrap.servers",
                address,
                prefix + "security.protocol",
                "SASL_SSL",
                prefix + "sasl.mechanism",
                "PLAIN",
                prefix + "sasl.jaas.config",
                LOGIN_MODULE + "username=eluate password=" + password + ";",
                prefix + "ssl.truststore.type",
                "PEM",
                prefix + "ssl.truststore.location",
                trusted.certificate().toString());
    }

    @Override
    public void close() {
        server.shutdown();
    }
}
