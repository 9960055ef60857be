package io.eluate.pipeline.kafka;

import com.google.common.collect.ImmutableMap;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/**
 * The settings of every Kafka client, the connector's included. They are laid in this order: Eluate's defaults, the
 * laboratory's {@code kafka.*} settings, and those on which no run being lost depends.
 */
@Singleton
final class ClientSettings implements ClientCustomizer<Map<String, Object>> {
    private final Map<String, Object> configured;
    private final Topics topics;

    ClientSettings(@Identifier("default-kafka-broker") Map<String, Object> configured, Topics topics) {
        this.configured = configured;
        this.topics = topics;
    }

    /** Of what the connector has put together, only the client's name and its group are kept. */
    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> client) {
        Map<String, Object> settings = client.containsKey("value.serializer")
                ? producer(channel)
                : groupMember(channelConfig.getValue("topic", String.class));
        client.forEach((name, value) -> {
            if (name.equals("client.id") || name.endsWith("serializer")) {
                settings.put(name, value);
            }
        });
        settings.replaceAll((name, value) -> value.toString()); // the connector casts them to text
        return settings;
    }

    Map<String, Object> admin() {
        return layered(Map.of(), Map.of());
    }

    /** For {@link RecordReader}: in no group, and with one record to a poll. */
    Map<String, Object> reader() {
        Map<String, Object> settings = consumer(Map.of(), Map.of("max.poll.records", 1, "group.protocol", "classic"));
        settings.keySet().removeIf(name -> name.startsWith("group.") && !name.equals("group.protocol"));
        return settings;
    }

    /** How long a sender waits to learn where a topic is. */
    Duration metadataWait() {
        return Duration.ofMillis(
                Long.parseLong(configured.getOrDefault("max.block.ms", 10_000).toString()));
    }

    /** What one producer can hold of records that are not yet confirmed. */
    long bufferBytes() {
        return Long.parseLong(configured
                .getOrDefault("buffer.memory", 2L * topics.largestRecord() + (16 << 20))
                .toString());
    }

    /** Others read the public topics, and gzip is the one codec that every client has without a further library. */
    private Map<String, Object> producer(String channel) {
        return layered(
                Map.of(
                        "compression.type",
                        channel.equals(RecordSender.ROUTED_RUNS) ? "zstd" : "gzip",
                        "compression.gzip.level",
                        1,
                        "compression.zstd.level",
                        1,
                        "max.request.size",
                        topics.largestRecord(),
                        "buffer.memory",
                        bufferBytes(),
                        "batch.size",
                        256 << 10,
                        "request.timeout.ms",
                        15_000,
                        "delivery.timeout.ms",
                        30_000),
                // A channel sends on one thread, where a wait for one topic would be a wait for all, and for each
                // record anew. RecordSender does the waiting instead.
                Map.of("acks", "all", "enable.idempotence", true, "max.block.ms", 0));
    }

    /** Its group is named after the topic. */
    private Map<String, Object> groupMember(String topic) {
        // Under the consumer protocol the broker sets these, and a client that has them refuses to start.
        boolean brokerTimesSessions = "consumer".equalsIgnoreCase(String.valueOf(configured.get("group.protocol")));
        var defaults = ImmutableMap.<String, Object>builder().put("max.poll.records", 3_000);
        if (!topic.equals(topics.runs())) {
            // These bytes are compressed, and every method holds a fetch in the heap at once.
            defaults.put("fetch.max.bytes", 512 << 10);
        }
        if (!brokerTimesSessions) {
            defaults.put("session.timeout.ms", 6_000).put("heartbeat.interval.ms", 1_000);
        }
        Map<String, Object> settings = consumer(defaults.buildOrThrow(), Map.of("group.id", topic));
        settings.merge("interceptor.classes", PollBudget.class.getName(), (theirs, ours) -> ours + "," + theirs);
        return settings;
    }

    private Map<String, Object> consumer(Map<String, Object> defaults, Map<String, Object> fixed) {
        Map<String, Object> settings = layered(defaults, fixed);
        settings.putIfAbsent("fetch.max.bytes", 2 << 20);
        settings.putIfAbsent("isolation.level", "read_committed");
        settings.putIfAbsent("allow.auto.create.topics", false);
        settings.putAll(Map.of("enable.auto.commit", false, "auto.offset.reset", "earliest"));
        return settings;
    }

    private Map<String, Object> layered(Map<String, Object> defaults, Map<String, Object> fixed) {
        var settings = new HashMap<>(defaults);
        settings.putAll(configured);
        settings.putAll(fixed);
        return settings;
    }
}
