package io.eluate.pipeline;

import static java.util.stream.Collectors.toMap;

import io.eluate.fact.FactType;
import io.eluate.pipeline.kafka.BrokerAdmin;
import io.eluate.pipeline.kafka.OutageLog;
import io.eluate.pipeline.kafka.RecordReader;
import io.eluate.pipeline.kafka.TopicChecks;
import io.eluate.pipeline.kafka.Topics;
import io.eluate.pipeline.kafka.UnreadableRecord;
import io.eluate.store.outbox.CheckedOffsets;
import io.eluate.store.outbox.CheckedOffsets.Partition;
import io.eluate.store.outbox.Outbox;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Sees to it that a fact's last record on its topic is its newest revision.
 *
 * <p>A relay that has lost its lease may still deliver an old revision, at any time, and then die. So the relay that has
 * the lease accounts for every offset of the fact topics. It knows those that it wrote, reads any others, and queues again
 * each fact that it finds there in an outdated revision. How far it has got is stored, for whichever relay comes next.
 * Only the relay's thread calls this.
 */
@Singleton
final class RevisionOrderCheck implements RecordReader.Handler {
    private static final Duration PERIOD = Duration.ofSeconds(3);

    private final OutageLog log = new OutageLog("The check of the fact topics' order");
    /** The first offset of each partition that is not accounted for. */
    private final Map<TopicPartition, Long> checked = new HashMap<>();

    private final Map<TopicPartition, Long> stored = new HashMap<>();
    private final Outbox outbox;
    private final CheckedOffsets offsets;
    private final Topics topics;
    private final TopicChecks checks;
    private final BrokerAdmin broker;
    private final RecordReader reader;
    private long dueAt = System.nanoTime();

    RevisionOrderCheck(
            Outbox outbox,
            CheckedOffsets offsets,
            Topics topics,
            TopicChecks checks,
            BrokerAdmin broker,
            RecordReader reader) {
        this.outbox = outbox;
        this.offsets = offsets;
        this.topics = topics;
        this.checks = checks;
        this.broker = broker;
        this.reader = reader;
    }

    /** The relay's own records need no reading, as far as they follow one another. */
    void published(List<RecordMetadata> records) {
        for (RecordMetadata record : records) {
            checked.replace(
                    new TopicPartition(record.topic(), record.partition()), record.offset(), record.offset() + 1);
        }
    }

    /** While another relay has the lease, the stored offsets move on. */
    void forget() {
        checked.clear();
        stored.clear();
    }

    /** A failure here must not keep facts from being published. */
    void checkIfDue() {
        if (System.nanoTime() - dueAt >= 0) {
            log.attempt(this::check);
            dueAt = System.nanoTime() + PERIOD.toNanos();
        }
    }

    private void check() {
        if (checked.isEmpty()) {
            offsets.all().forEach((it, next) -> stored.put(new TopicPartition(it.topic(), it.number()), next));
            checked.putAll(stored);
        }
        // A rejection has one revision only.
        List<TopicPartition> partitions = Arrays.stream(FactType.values())
                .filter(type -> type != FactType.REJECTION)
                .map(topics::of)
                .filter(checks::isReadable)
                .flatMap(topic -> checks.partitions(topic).stream())
                .toList();
        broker.ends(partitions).forEach((partition, end) -> {
            long next = checked.getOrDefault(partition, end);
            long from = next <= end ? next : 0; // the topic was created again
            if (from < end) {
                reader.read(partition, from, end, this);
            }
            checked.put(partition, end);
        });
        store();
    }

    private void store() {
        if (!checked.equals(stored)) {
            offsets.save(checked.entrySet().stream()
                    .collect(toMap(
                            it -> new Partition(it.getKey().topic(), it.getKey().partition()), Map.Entry::getValue)));
            stored.putAll(checked);
        }
    }

    @Override
    public void handle(List<ConsumerRecord<byte[], byte[]>> records) {
        var lastRevisions = new HashMap<String, Integer>();
        records.forEach(record -> FactRecords.revisionOf(record)
                .ifPresent(revision -> lastRevisions.put(revision.id(), revision.number())));
        outbox.queueAgainIfNewer(lastRevisions);
    }

    /** No relay wrote it. */
    @Override
    public void reject(UnreadableRecord record) {}
}
