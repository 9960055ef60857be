package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import io.eluate.intake.Received;
import io.eluate.json.Json;
import io.eluate.run.Run;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A run on its method's topic: the original bytes under the instrument, with what the intake knew in headers. */
final class RunRecords {
    /** A change to {@link Run}'s JSON takes a new name here, so that records still on the topic are decoded again. */
    private static final String DECODED = "eluate_run_v1";

    private static final String INPUT_KEY = "eluate_input_key";
    /** Not the record's own timestamp: a gateway's slow clock would then shorten its retention. */
    private static final String SENT_AT = "eluate_sent_at";

    private static final int LARGEST_DECODED = 1 << 20;
    private static final int LARGEST_KEY = 64 << 10;

    private RunRecords() {}

    static ProducerRecord<byte[], byte[]> write(String topic, Received received, ConsumerRecord<byte[], byte[]> input) {
        var record =
                new ProducerRecord<>(topic, received.run().line().instrument().getBytes(UTF_8), received.original());
        byte[] decoded = Json.bytes(received.run());
        if (decoded.length <= LARGEST_DECODED) {
            record.headers().add(DECODED, decoded);
        }
        record.headers().add(INPUT_KEY, key(input));
        record.headers().add(SENT_AT, Longs.toByteArray(input.timestamp()));
        return record;
    }

    /** Empty if the run has to be decoded again. */
    static Optional<Received> read(ConsumerRecord<byte[], byte[]> record) {
        try {
            return Optional.ofNullable(header(record, DECODED))
                    .map(decoded -> new Received(Json.read(decoded, Run.class), value(record)));
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    static byte @Nullable [] inputKey(ConsumerRecord<byte[], byte[]> record) {
        return header(record, INPUT_KEY);
    }

    /** The input's timestamp, or failing that this record's. */
    static long sentAt(ConsumerRecord<byte[], byte[]> record) {
        byte[] sent = header(record, SENT_AT);
        long millis = sent != null && sent.length == Long.BYTES ? Longs.fromByteArray(sent) : -1;
        return millis < 0 ? record.timestamp() : millis;
    }

    /** An input's key, cut to a size that leaves room for its rejection. */
    static byte @Nullable [] key(ConsumerRecord<byte[], byte[]> input) {
        byte[] key = input.key();
        return key == null || key.length <= LARGEST_KEY ? key : Arrays.copyOf(key, LARGEST_KEY);
    }

    /** A record with no value counts as an empty one. */
    static byte[] value(ConsumerRecord<byte[], byte[]> record) {
        return requireNonNullElse(record.value(), new byte[0]);
    }

    private static byte @Nullable [] header(ConsumerRecord<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader(name);
        return header == null ? null : header.value();
    }
}
