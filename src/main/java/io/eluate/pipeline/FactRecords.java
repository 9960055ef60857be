package io.eluate.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import io.eluate.store.Outbox;
import org.apache.kafka.clients.producer.ProducerRecord;

/** A fact on its topic, as a CloudEvent 1.0 in binary mode. */
final class FactRecords {
    private FactRecords() {}

    static ProducerRecord<byte[], byte[]> write(String topic, Outbox.Pending letter) {
        var record = new ProducerRecord<>(topic, letter.key(), letter.body());
        ImmutableMap.of(
                        "content-type",
                        "application/json",
                        "ce_specversion",
                        "1.0",
                        "ce_id",
                        letter.id() + "-" + letter.revision(),
                        "ce_source",
                        "/eluate",
                        "ce_type",
                        "io.eluate." + letter.type().code(),
                        "ce_subject",
                        letter.id(),
                        "ce_time",
                        letter.issuedAt().toString(),
                        "ce_cause",
                        letter.cause())
                .forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
        return record;
    }
}
