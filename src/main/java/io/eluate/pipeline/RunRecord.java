package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * An input as it was on the runs topic. On its method's topic the bytes are the same, the instrument is the key, and the
 * rest travels in headers.
 *
 * @param original empty for a record with no value
 * @param inputKey which its rejection is published under
 * @param sentAt its timestamp on the runs topic
 * @param stamp its {@link SenderStamp}, not yet checked
 */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
record RunRecord(byte[] original, byte @Nullable [] inputKey, long sentAt, byte @Nullable [] stamp) {
    private static final String SENDER = "eluate_sender";
    private static final String INPUT_KEY = "eluate_input_key";
    /** Not the record's own timestamp: a gateway's slow clock would then shorten its retention. */
    private static final String SENT_AT = "eluate_sent_at";
    /** Leaves room for a rejection beside the key. */
    private static final int LARGEST_KEY = 64 << 10;

    static ProducerRecord<byte[], byte[]> submitted(String topic, byte[] run, byte[] stamp) {
        var record = new ProducerRecord<byte[], byte[]>(topic, run);
        record.headers().add(SENDER, stamp);
        return record;
    }

    /** From the runs topic. */
    static RunRecord received(ConsumerRecord<byte[], byte[]> input) {
        byte[] key = input.key();
        byte[] stamp = header(input, SENDER);
        return new RunRecord(
                value(input),
                key == null || key.length <= LARGEST_KEY ? key : Arrays.copyOf(key, LARGEST_KEY),
                input.timestamp(),
                stamp == null || stamp.length <= LARGEST_KEY ? stamp : null);
    }

    /** From a method's topic. */
    static RunRecord routed(ConsumerRecord<byte[], byte[]> record) {
        byte[] sent = header(record, SENT_AT);
        long millis = sent != null && sent.length == Long.BYTES ? Longs.fromByteArray(sent) : -1;
        return new RunRecord(
                value(record),
                header(record, INPUT_KEY),
                millis < 0 ? record.timestamp() : millis,
                header(record, SENDER));
    }

    ProducerRecord<byte[], byte[]> routeTo(String topic, String instrument) {
        var record = new ProducerRecord<>(topic, instrument.getBytes(UTF_8), original);
        record.headers().add(INPUT_KEY, inputKey);
        record.headers().add(SENT_AT, Longs.toByteArray(sentAt));
        if (stamp != null) {
            record.headers().add(SENDER, stamp);
        }
        return record;
    }

    private static byte[] value(ConsumerRecord<byte[], byte[]> record) {
        return requireNonNullElse(record.value(), new byte[0]);
    }

    private static byte @Nullable [] header(ConsumerRecord<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader(name);
        return header == null ? null : header.value();
    }
}
