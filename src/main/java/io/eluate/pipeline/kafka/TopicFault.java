package io.eluate.pipeline.kafka;

import io.eluate.json.Coded;
import io.eluate.pipeline.kafka.Topics.Topic;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.admin.TopicDescription;

/**
 * What is wrong with one topic.
 *
 * @param detail the cause and what mends it, to follow the topic's name
 */
public record TopicFault(Kind kind, String detail) {
    public enum Kind implements Coded {
        MISSING,
        COMPACTED,
        UNAVAILABLE,
        /** It still takes the records that fit. */
        TOO_SMALL,
        /** Nothing is seen to be wrong, yet a record was not taken. */
        REFUSING
    }

    /** Whether nothing may be sent to the topic. */
    boolean closesTopic() {
        return kind != Kind.TOO_SMALL && kind != Kind.REFUSING;
    }

    /** The gravest fault that the broker's description shows. A setting that Eluate may not read shows none. */
    static Optional<TopicFault> of(Topic topic, TopicDescription found, Function<String, Optional<String>> setting) {
        if (!topic.keyedByFact() && setting.apply("cleanup.policy").orElse("").contains("compact")) {
            return Optional.of(new TopicFault(
                    Kind.COMPACTED, "is compacted, which drops records that share a key. Set cleanup.policy=delete"));
        }
        int inSync = setting.apply("min.insync.replicas").map(Integer::valueOf).orElse(1);
        for (var partition : found.partitions()) {
            boolean led = partition.leader() != null && !partition.leader().isEmpty();
            if (!led
                    || partition.isr().size()
                            < Math.min(inSync, partition.replicas().size())) {
                return Optional.of(new TopicFault(
                        Kind.UNAVAILABLE,
                        "has no leader, or too few copies in sync, on partition %d. Bring its brokers back"
                                .formatted(partition.partition())));
            }
        }
        return setting.apply("max.message.bytes")
                .map(Integer::valueOf)
                .filter(limit -> limit < topic.largestRecord())
                .map(limit -> new TopicFault(
                        Kind.TOO_SMALL,
                        "takes no record over %d bytes. Raise its max.message.bytes to %d"
                                .formatted(limit, topic.largestRecord())));
    }
}
