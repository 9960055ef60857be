package io.eluate.pipeline.kafka;

import io.eluate.fact.FactType;
import io.eluate.intake.InputLimits;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.settings.TopicSettings;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** The topics' names, and what each must be able to hold. */
@Singleton
public final class Topics {
    private static final int MIB = 1 << 20;

    /**
     * A topic as Eluate needs it.
     *
     * @param largestRecord the least {@code max.message.bytes} that takes all its records
     * @param keyedByFact whether compaction keeps what matters, which is each fact's last record
     */
    public record Topic(String name, int partitions, int largestRecord, boolean keyedByFact) {}

    private final String prefix;
    private final String runs;
    private final int largestRun;
    private final List<Topic> all;

    public Topics(TopicSettings settings, InputLimits limits, MethodCatalog catalog) {
        prefix = settings.prefix();
        runs = settings.runsTopic();
        largestRun = limits.recordBytes();
        int partitions = settings.topicPartitions();
        var topics = new ArrayList<Topic>();
        topics.add(new Topic(runs(), settings.intakePartitions(), largestInput(), false));
        catalog.methods()
                .forEach(method -> topics.add(new Topic(runsOf(method.id()), partitions, largestRecord(), false)));
        for (FactType type : FactType.values()) {
            topics.add(new Topic(of(type), partitions, largestRecord(), type != FactType.REJECTION));
        }
        all = List.copyOf(topics);
    }

    public String runs() {
        return runs;
    }

    public String runsOf(String method) {
        return runs() + "." + method;
    }

    public String of(FactType type) {
        return prefix
                + switch (type) {
                    case CALIBRATION -> "calibrations";
                    case RESULT -> "results";
                    case CHECK -> "checks";
                    case ALERT -> "qc";
                    case REJECTION -> "rejected";
                    case CONFORMITY -> "conformity";
                    case REPORT -> "reports";
                };
    }

    public List<Topic> all() {
        return all;
    }

    /** A run a little over the limit still gets in, so that its rejection can name the limit and keep its bytes. */
    int largestInput() {
        return largestRun + MIB / 2;
    }

    /** A rejection holds its input in base64, a third longer, beside its problems, key and headers. */
    int largestRecord() {
        return largestRun / 3 * 4 + 5 * MIB / 2;
    }
}
