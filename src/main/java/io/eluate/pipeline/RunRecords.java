package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import io.eluate.run.Line;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A run on its method's topic: the original bytes under the instrument, with the input's key and time in headers. */
final class RunRecords {
    private static final String INPUT_KEY = "eluate_input_key";
    /** Not the record's own timestamp: a gateway's slow clock would then shorten its retention. */
    private static final String SENT_AT = "eluate_sent_at";

    private static final int LARGEST_KEY = 64 << 10;

    private RunRecords() {}

    static ProducerRecord<byte[], byte[]> write(String topic, Line line, ConsumerRecord<byte[], byte[]> input) {
        var record = new ProducerRecord<>(topic, line.instrument().getBytes(UTF_8), value(input));
        record.headers().add(INPUT_KEY, key(input));
        record.headers().add(SENT_AT, Longs.toByteArray(input.timestamp()));
        return record;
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
