package io.eluate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Sends a record of zeros that zstd packs into a few kilobytes. It takes a process with a larger heap than the tests'. */
final class LargeRecord {
    private LargeRecord() {}

    static void send(String bootstrapServers, int partition, int megabytes) throws Exception {
        Process sender = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx2g",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeRecord.class.getName(),
                        bootstrapServers,
                        Integer.toString(partition),
                        Integer.toString(megabytes))
                .redirectErrorStream(true)
                .start();
        byte[] output = sender.getInputStream().readAllBytes();
        assertThat(sender.waitFor()).as(new String(output, UTF_8)).isZero();
    }

    static KafkaProducer<byte[], byte[]> packingProducer(String bootstrapServers) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "compression.type",
                "zstd",
                "max.request.size",
                400 << 20,
                "buffer.memory",
                400L << 20);
        return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    public static void main(String[] arguments) throws Exception {
        try (var producer = packingProducer(arguments[0])) {
            var zeros = new byte[Integer.parseInt(arguments[2]) * 1_000_000];
            producer.send(new ProducerRecord<>("eluate.runs", Integer.valueOf(arguments[1]), null, zeros))
                    .get();
        }
    }
}
