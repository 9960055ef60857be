package io.eluate.pipeline;

import static java.util.Objects.requireNonNull;

import io.eluate.method.catalog.MethodCatalog;
import io.eluate.pipeline.kafka.BrokerException;
import io.eluate.pipeline.kafka.MethodChannels;
import io.eluate.pipeline.kafka.RecordReader;
import io.eluate.pipeline.kafka.Subscription;
import io.eluate.pipeline.kafka.TopicChecks;
import io.eluate.pipeline.kafka.UnreadableRecord;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Gives each method a channel and a thread of its own, so that its backlog delays no other. */
@Singleton
final class Processors {
    private static final Logger LOG = Logger.getLogger(Processors.class);

    private final Map<String, Subscription> byMethod = new ConcurrentHashMap<>();
    private final BacklogTurns turns;
    private final MethodCatalog catalog;
    private final MethodChannels channels;
    private final TopicChecks checks;
    private final RunProcessor processor;
    private final RejectionWriter rejections;

    Processors(
            MethodCatalog catalog,
            MethodChannels channels,
            TopicChecks checks,
            RunProcessor processor,
            BacklogTurns turns,
            RejectionWriter rejections) {
        this.turns = turns;
        this.catalog = catalog;
        this.channels = channels;
        this.checks = checks;
        this.processor = processor;
        this.rejections = rejections;
    }

    List<Subscription> open() {
        catalog.methods()
                .forEach(method -> byMethod.put(method.id(), channels.open(method.id(), handler(method.id()))));
        return List.copyOf(byMethod.values());
    }

    private RecordReader.Handler handler(String method) {
        return new RecordReader.Handler() {
            @Override
            public void handle(List<ConsumerRecord<byte[], byte[]>> records) {
                List<RunRecord> runs = records.stream().map(RunRecord::routed).toList();
                turns.run(runs.size(), () -> processor.process(method, runs));
            }

            @Override
            public void reject(UnreadableRecord record) {
                rejections.reject(record);
            }
        };
    }

    /**
     * Processes, on the caller's thread, runs that their method's topic does not take. Those already on the topic go
     * first if they can be read, since of two contents for one revision the first received stands.
     */
    void processDirectly(String method, List<RunRecord> runs) {
        Subscription subscription = requireNonNull(byMethod.get(method));
        if (checks.isReadable(subscription.topic())) {
            try {
                subscription.catchUp();
            } catch (BrokerException e) {
                LOG.debugf(e, "The runs on %s cannot go first", subscription.topic());
            }
        }
        processor.process(method, runs);
    }
}
