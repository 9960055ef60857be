package io.eluate.pipeline;

import io.eluate.audit.Actor;
import io.eluate.pipeline.kafka.BrokerException;
import io.eluate.pipeline.kafka.RecordSender;
import io.eluate.pipeline.kafka.Topics;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Puts on the runs topic what comes by HTTP or from the console. */
@Singleton
public final class RunSubmitter {
    private static final String CHANNEL = "submitted-runs";
    /** A body is read as it is sent, so that its size costs no memory. */
    private static final int BYTES_AT_ONCE = 1 << 20;

    private static final int RUNS_AT_ONCE = 2_000;

    private final RecordSender sender;
    private final Topics topics;
    private final SenderStamp stamps;

    RunSubmitter(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter,
            RecordSender.Factory senders,
            Topics topics,
            SenderStamp stamps) {
        this.stamps = stamps;
        this.sender = senders.on(CHANNEL, emitter);
        this.topics = topics;
    }

    public String topic() {
        return topics.runs();
    }

    /**
     * Returns how many runs there were, once the broker has them all.
     *
     * @throws BrokerException if it may not have them all; sending them again does no harm
     */
    public int submit(Iterator<byte[]> runs, Actor from) {
        int count = 0;
        while (runs.hasNext()) {
            List<byte[]> some = nextOf(runs);
            for (var delivery :
                    sender.send(some, run -> RunRecord.submitted(topics.runs(), run, stamps.stamp(from, run)))) {
                if (delivery.failure() != null) {
                    throw delivery.failure();
                }
            }
            count += some.size();
        }
        return count;
    }

    private static List<byte[]> nextOf(Iterator<byte[]> runs) {
        var some = new ArrayList<byte[]>();
        long bytes = 0;
        while (bytes < BYTES_AT_ONCE && some.size() < RUNS_AT_ONCE && runs.hasNext()) {
            byte[] run = runs.next();
            some.add(run);
            bytes += run.length;
        }
        return some;
    }
}
