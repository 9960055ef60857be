package io.eluate.pipeline;

import io.eluate.fact.FactType;
import io.eluate.intake.InputLimits;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.eclipse.microprofile.config.Config;

/** The topics' names, sizes and partitions. */
@Singleton
final class Topics {
    private static final int MIB = 1 << 20;

    /** A broker's usual week is shorter than a laboratory's holiday. */
    private static final Duration RETENTION = Duration.ofDays(30);

    private final String prefix;
    private final int partitions;
    private final int intakePartitions;
    private final Optional<Short> replication;
    private final int largestRun;

    Topics(Config config, InputLimits limits) {
        this.prefix =
                config.getOptionalValue("eluate.topic-prefix", String.class).orElse("");
        this.partitions = config.getValue("eluate.topic-partitions", Integer.class);
        this.intakePartitions = config.getValue("eluate.intake-partitions", Integer.class);
        this.replication = config.getOptionalValue("eluate.topic-replication", Short.class);
        this.largestRun = limits.recordBytes();
    }

    String runs() {
        return prefix + "runs";
    }

    String runsOf(String method) {
        return runs() + "." + method;
    }

    String of(FactType type) {
        return prefix
                + switch (type) {
                    case CALIBRATION -> "calibrations";
                    case RESULT -> "results";
                    case CHECK -> "checks";
                    case ALERT -> "qc";
                    case REJECTION -> "rejected";
                };
    }

    /** A rejection holds its input in base64, a third longer, beside its problems, key and headers. */
    int largestRecord() {
        return largestRun / 3 * 4 + 5 * MIB / 2;
    }

    List<NewTopic> all(List<String> methods) {
        var topics = new ArrayList<NewTopic>();
        topics.add(topic(runs(), intakePartitions, largestRun + MIB / 2));
        methods.forEach(method -> topics.add(topic(runsOf(method), partitions, largestRecord())));
        for (FactType type : FactType.values()) {
            topics.add(topic(of(type), partitions, largestRecord()));
        }
        return topics;
    }

    private NewTopic topic(String name, int count, int largest) {
        return new NewTopic(name, Optional.of(count), replication)
                .configs(Map.of(
                        "max.message.bytes",
                        Integer.toString(largest),
                        "retention.ms",
                        Long.toString(RETENTION.toMillis())));
    }
}
