package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import io.eluate.store.outbox.OutgoingRevision;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A fact on its topic, as a CloudEvent 1.0 in binary mode. */
final class FactRecords {
    private static final String EVENT_ID = "ce_id";
    private static final Pattern ID_AND_REVISION = Pattern.compile("(\\p{XDigit}+)-(\\d{1,9})");

    record Revision(String id, int number) {}

    private FactRecords() {}

    static ProducerRecord<byte[], byte[]> write(String topic, OutgoingRevision fact) {
        var record = new ProducerRecord<>(topic, fact.key(), fact.body());
        ImmutableMap.<String, String>builder()
                .put("content-type", "application/json")
                .put("ce_specversion", "1.0")
                .put(EVENT_ID, fact.id() + "-" + fact.number())
                .put("ce_source", "/eluate")
                .put("ce_type", "io.eluate." + fact.type().code())
                .put("ce_subject", fact.id())
                .put("ce_time", fact.issuedAt().toString())
                .put("ce_cause", fact.cause())
                .buildOrThrow()
                .forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }

    /** Empty for a record that no relay wrote. */
    static Optional<Revision> revisionOf(ConsumerRecord<byte[], byte[]> record) {
        return Optional.ofNullable(record.headers().lastHeader(EVENT_ID))
                .map(header -> header.value())
                .map(value -> ID_AND_REVISION.matcher(new String(value, UTF_8)))
                .filter(found -> found.matches())
                .map(found -> new Revision(found.group(1), Integer.parseInt(found.group(2))));
    }
}
