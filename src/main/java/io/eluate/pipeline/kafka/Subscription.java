package io.eluate.pipeline.kafka;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.pipeline.kafka.BrokerAdmin.Progress;
import io.eluate.pipeline.kafka.RecordReader.Handler;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.jspecify.annotations.Nullable;

/**
 * Hands an incoming channel's records to their handler, in order and with none left out, on a thread of its own.
 *
 * <p>A poll that throws may already have moved past records of any partition, and the connector just polls again. So this
 * keeps the offset up to which it has handled each partition, and has {@link RecordReader} fetch whatever the channel
 * did not bring: before a batch that starts later than that, and when a partition with records stands still.
 */
public final class Subscription {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration HOLD = Duration.ofMillis(250);

    /** Makes the subscription of a channel. */
    @Singleton
    public static final class Factory {
        private final KafkaClientService clients;
        private final BrokerAdmin broker;
        private final RecordReader reader;
        private final TopicChecks checks;

        Factory(KafkaClientService clients, BrokerAdmin broker, RecordReader reader, TopicChecks checks) {
            this.clients = clients;
            this.broker = broker;
            this.reader = reader;
            this.checks = checks;
        }

        public Subscription of(String channel, String topic, Handler handler) {
            return new Subscription(this, channel, topic, handler);
        }
    }

    /** A partition that has records waiting, and how far it had got. */
    private record Waiting(TopicPartition partition, long committed, long handled) {}

    private final Factory kafka;
    private final String channel;
    private final String topic;
    private final Handler handler;
    private final OutageLog log;
    private final OutageLog lagLog;
    private final ExecutorService thread;
    private final AtomicBoolean recovering = new AtomicBoolean();
    private volatile boolean hasBatch;

    // Only the subscription's thread touches these.
    private final Map<TopicPartition, Long> handled = new HashMap<>();
    private Set<Waiting> waitingBefore = Set.of();
    private @Nullable Uuid topicId;

    private Subscription(Factory kafka, String channel, String topic, Handler handler) {
        this.kafka = kafka;
        this.channel = channel;
        this.topic = topic;
        this.handler = handler;
        this.log = new OutageLog(topic);
        this.lagLog = new OutageLog("The reading of the lag of " + topic);
        this.thread = Executors.newSingleThreadExecutor(
                new ThreadFactoryBuilder().setNameFormat(topic).setDaemon(true).build());
    }

    public String topic() {
        return topic;
    }

    /**
     * Completes once the batch is handled, however many attempts that takes, so that only then are its offsets committed.
     * Meanwhile the connector keeps its place in the group. After {@link #stop} it never completes.
     */
    public Uni<Void> handle(ConsumerRecords<byte[], byte[]> batch) {
        hasBatch = true;
        return Uni.createFrom()
                .voidItem()
                .emitOn(thread)
                .invoke(() -> withPollingHeld(() -> handleInOrder(batch)))
                .onFailure(failure -> !thread.isShutdown())
                .invoke(log::failed)
                .onFailure(failure -> !thread.isShutdown())
                .retry()
                .withBackOff(OutageLog.FIRST_PAUSE, OutageLog.LONGEST_PAUSE)
                .withJitter(0)
                .indefinitely()
                .invoke(log::worked)
                .invoke(() -> hasBatch = false)
                .onFailure()
                .recoverWithUni(Uni.createFrom().nothing());
    }

    /** While its queue is full the connector polls each 2 ms, to no purpose. */
    private void withPollingHeld(Runnable work) {
        var done = new CountDownLatch(1);
        holdPollingUntil(done);
        try {
            work.run();
        } finally {
            done.countDown();
        }
    }

    /** In short spells, between which the consumer polls once and so can follow its group. */
    private void holdPollingUntil(CountDownLatch done) {
        var unused = consumer()
                .runOnPollingThread(idle -> {
                    if (!Uninterruptibles.awaitUninterruptibly(done, HOLD)) {
                        holdPollingUntil(done);
                    }
                })
                .subscribeAsCompletionStage();
    }

    private void handleInOrder(ConsumerRecords<byte[], byte[]> batch) {
        startAnewIfRecreated();
        var whole = new ArrayList<ConsumerRecord<byte[], byte[]>>();
        var ends = new HashMap<TopicPartition, Long>();
        for (TopicPartition partition : batch.partitions()) {
            List<ConsumerRecord<byte[], byte[]>> records = batch.records(partition);
            long afterLast = records.get(records.size() - 1).offset() + 1;
            if (records.stream().allMatch(record -> PollBudget.isWhole(record) && kafka.reader.fits(record))) {
                readUpTo(partition, records.get(0).offset());
                whole.addAll(records);
            } else {
                readUpTo(partition, afterLast);
            }
            // The poll may also have passed a transaction's marker.
            OffsetAndMetadata next = batch.nextOffsets().get(partition);
            ends.put(partition, next == null ? afterLast : next.offset());
        }
        if (!whole.isEmpty()) {
            handler.handle(whole);
        }
        handled.putAll(ends);
    }

    private void readUpTo(TopicPartition partition, long until) {
        if (handled(partition) < until) {
            // Another instance, or an earlier process, may have got further.
            long from = Math.max(handled(partition), kafka.broker.committed(partition));
            if (from < until) {
                kafka.reader.read(partition, from, until, handler);
            }
            handled.put(partition, until);
        }
    }

    private long handled(TopicPartition partition) {
        return handled.getOrDefault(partition, 0L);
    }

    /**
     * Where the group stands, or nothing if the broker does not say. Each call also looks, on the subscription's thread,
     * whether it has got stuck there.
     */
    public Optional<List<Progress>> watch() {
        var progress = new ArrayList<Progress>();
        boolean known = lagLog.attempt(() -> progress.addAll(progress()));
        if (known && !hasBatch && !thread.isShutdown() && recovering.compareAndSet(false, true)) {
            thread.execute(() -> {
                log.attempt(() -> recover(progress));
                recovering.set(false);
            });
        }
        return known ? Optional.of(progress) : Optional.empty();
    }

    /** Besides a failed poll, this mends the lag that a lost commit or a transaction's marker leaves on a quiet topic. */
    private void recover(List<Progress> partitions) {
        startAnewIfRecreated();
        Set<Waiting> before = waitingBefore;
        var waiting = new HashSet<Waiting>();
        waitingBefore = waiting;
        if (partitions.stream().allMatch(progress -> progress.lag() == 0)) {
            return;
        }
        Set<TopicPartition> assigned = consumer().getAssignments().await().atMost(PATIENCE);
        var stuck = new ArrayList<Progress>();
        for (Progress progress : partitions) {
            if (progress.lag() > 0 && assigned.contains(progress.partition())) {
                var now = new Waiting(progress.partition(), progress.committed(), handled(progress.partition()));
                waiting.add(now);
                if (before.contains(now)) {
                    stuck.add(progress);
                }
            }
        }
        // In turn, so that a partition that cannot be read at all does not keep the others waiting.
        Collections.shuffle(stuck);
        for (Progress progress : stuck) {
            readUpTo(progress.partition(), progress.end());
            moveOn(progress.partition(), progress.end());
        }
    }

    private void moveOn(TopicPartition partition, long offset) {
        KafkaConsumer<?, ?> consumer = consumer();
        consumer.seek(partition, offset)
                .chain(() -> consumer.commitAsync(Map.of(partition, new OffsetAndMetadata(offset))))
                .await()
                .atMost(PATIENCE);
    }

    /** The consumer's old position could otherwise fall inside the new topic, past records that it has not seen. */
    private void startAnewIfRecreated() {
        Optional<Uuid> id = kafka.checks.id(topic);
        if (id.isPresent() && !id.get().equals(topicId)) {
            if (topicId != null) {
                handled.clear();
                consumer().seekToBeginning(List.of()).await().atMost(PATIENCE);
            }
            topicId = id.get();
        }
    }

    /** Returns once all that is on the topic now has been handled, by whichever instance, or throws. */
    public void catchUp() {
        Uni.createFrom()
                .voidItem()
                .emitOn(thread)
                .invoke(this::startAnewIfRecreated)
                .invoke(() -> progress().forEach(progress -> readUpTo(progress.partition(), progress.end())))
                .await()
                .indefinitely();
    }

    private List<Progress> progress() {
        return kafka.broker.progress(topic, kafka.checks.partitions(topic));
    }

    private KafkaConsumer<?, ?> consumer() {
        return kafka.clients.getConsumer(channel);
    }

    /** Takes no further batch. */
    public void stop() {
        thread.shutdown();
    }

    boolean isStopped() {
        return thread.isShutdown();
    }

    /** A batch that has not ended by then is interrupted, and is read again after the next start. */
    public void awaitStop(Duration patience) {
        if (!Uninterruptibles.awaitTerminationUninterruptibly(thread, patience)) {
            thread.shutdownNow();
        }
    }
}
