package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import io.eluate.embedded.Broker;
import io.eluate.embedded.DataFolder;
import io.eluate.json.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GatewayIT {
    @Test
    void waitsForTheBrokerAndSendsARunOfMegabytesOnce(@TempDir Path home) throws Exception {
        Path exports = Files.createDirectory(home.resolve("export"));
        String large = Gatewayed.export("water", "2026-03-02T13:20:00Z", 10)
                .replace("[Header]\n", "[Header]\n" + ("Comment\t" + "x".repeat(1000) + "\n").repeat(2000));
        Files.writeString(exports.resolve("a.txt"), large);
        var runs = new TopicPartition("eluate.runs", 0);

        try (var data = DataFolder.lock(home.resolve("broker"))) {
            int port;
            try (var broker = Broker.start(data, 0);
                    var admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()))) {
                port = broker.port();
                admin.createTopics(List.of(new NewTopic(runs.topic(), 1, (short) 1)
                                .configs(Map.of("max.message.bytes", "17000000"))))
                        .all()
                        .get();
            }
            Path client = Files.writeString(
                    home.resolve("client.properties"), "max.block.ms=200\nbootstrap.servers=127.0.0.1:" + port);
            String[] flags = {"--once", "--kafka-properties=" + client, "--pattern=blank:water"};
            var sending = CompletableFuture.supplyAsync(() -> Gatewayed.of(exports, flags));
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> Files.isDirectory(home.resolve("memory"))
                            && MoreFiles.listFiles(home.resolve("memory")).stream()
                                    .anyMatch(file -> file.toFile().length() > 0));

            try (var broker = Broker.start(data, port);
                    var consumer = new KafkaConsumer<>(
                            Map.<String, Object>of("bootstrap.servers", broker.bootstrapServers()),
                            new ByteArrayDeserializer(),
                            new ByteArrayDeserializer())) {
                assertThat(sending.get(90, TimeUnit.SECONDS).err())
                        .contains("waiting for eluate.runs", "1 sent, 0 sent before");
                assertThat(Gatewayed.of(exports, flags).err()).contains("0 sent, 1 sent before");

                consumer.assign(List.of(runs));
                consumer.seek(runs, 0);
                JsonNode run = Json.read(
                        consumer.poll(Duration.ofSeconds(30)).iterator().next().value(), JsonNode.class);
                assertThat(run.at("/file/base64").binaryValue()).isEqualTo(large.getBytes(UTF_8));
                assertThat(consumer.endOffsets(List.of(runs))).containsEntry(runs, 1L);
            }
        }
    }
}
