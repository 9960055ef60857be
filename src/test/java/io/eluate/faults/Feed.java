package io.eluate.faults;

import com.google.common.util.concurrent.Futures;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A gateway of five simulated instruments, which keeps sending and outwaits any outage. */
final class Feed implements AutoCloseable {
    private final Iterator<SimulatedRun> laboratory =
            new SimulatedLaboratory(4, 5, 0.1).runs(100_000).iterator();
    private final List<byte[]> sent = new ArrayList<>();
    private final List<Future<RecordMetadata>> receipts = new ArrayList<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final KafkaProducer<byte[], byte[]> producer;
    private boolean flowing;
    private int invalid;

    Feed(String bootstrapServers) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "delivery.timeout.ms",
                600_000,
                "max.block.ms",
                600_000,
                "max.request.size",
                4 << 20,
                "metadata.recovery.strategy",
                "none");
        producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
        var unused = clock.scheduleWithFixedDelay(this::tick, 0, 500, TimeUnit.MILLISECONDS);
    }

    private synchronized void tick() {
        if (flowing) {
            simulate(5);
        }
    }

    synchronized void flow() {
        flowing = true;
    }

    /** Stops, and returns all that was ever sent once the broker has it. */
    synchronized List<byte[]> drain() {
        flowing = false;
        return burst(0);
    }

    /** Sends that many runs at once, and returns all that was ever sent once the broker has it. */
    synchronized List<byte[]> burst(int runs) {
        simulate(runs);
        receipts.forEach(Futures::getUnchecked);
        receipts.clear();
        return List.copyOf(sent);
    }

    /** A run whose fate is what {@code eluate evaluate} says. */
    synchronized void send(byte[] run) {
        send(new ProducerRecord<>("eluate.runs", run));
    }

    synchronized void send(int partition, byte[] run) {
        send(new ProducerRecord<>("eluate.runs", partition, null, run));
    }

    synchronized void send(ProducerRecord<byte[], byte[]> record) {
        expect(record.value());
        slipIn(record);
    }

    /** An input that {@code eluate evaluate} rejects too. */
    synchronized void sendInvalid(int partition, byte[] input) {
        invalid++;
        send(partition, input);
    }

    /** How many of all that was sent are not to be stored. */
    synchronized int invalid() {
        return invalid;
    }

    /** A run that another has sent. */
    synchronized void expect(byte[] run) {
        sent.add(run);
    }

    boolean takes(ProducerRecord<byte[], byte[]> record) throws InterruptedException {
        try {
            producer.send(record).get();
            return true;
        } catch (ExecutionException refusal) {
            return false;
        }
    }

    /** A record that the expected facts leave out. */
    synchronized void slipIn(ProducerRecord<byte[], byte[]> record) {
        receipts.add(producer.send(record));
    }

    private void simulate(int runs) {
        for (int i = 0; i < runs; i++) {
            send(laboratory.next().bytes());
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
        producer.close(Duration.ZERO);
    }
}
