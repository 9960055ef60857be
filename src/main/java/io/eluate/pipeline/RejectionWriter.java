package io.eluate.pipeline;

import io.eluate.intake.RejectedInput;
import io.eluate.pipeline.kafka.UnreadableRecord;
import io.eluate.pipeline.metrics.PipelineMeters;
import io.eluate.store.batch.BatchWriter;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.store.batch.KeyedRejection;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/** Stores rejections, counts them and has them published. The same input is rejected once. */
@Singleton
final class RejectionWriter {
    private static final Logger LOG = Logger.getLogger(RejectionWriter.class);

    private final BatchWriter writer;
    private final PipelineMeters meters;
    private final Relay relay;

    RejectionWriter(BatchWriter writer, PipelineMeters meters, Relay relay) {
        this.writer = writer;
        this.meters = meters;
        this.relay = relay;
    }

    void reject(List<KeyedRejection> rejections) {
        if (!rejections.isEmpty()) {
            List<IssuedRevision> issued = writer.reject(rejections);
            relay.committed(issued);
            meters.issued(issued);
        }
    }

    void reject(UnreadableRecord record) {
        LOG.errorf(
                "The record at offset %d of partition %d of %s is too large to read, and is rejected",
                record.offset(), record.partition(), record.topic());
        RejectedInput input = RejectedInput.unreadableRecord(record.topic(), record.partition(), record.offset());
        reject(List.of(new KeyedRejection(input.rejection(), null)));
    }
}
