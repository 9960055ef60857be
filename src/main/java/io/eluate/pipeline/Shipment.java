package io.eluate.pipeline;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Records that are sent one after another and confirmed together. */
final class Shipment {
    private static final int MOST_UNCONFIRMED = 2000;

    private final KafkaProducer<byte[], byte[]> producer;
    private final Queue<Future<RecordMetadata>> unconfirmed = new ArrayDeque<>();
    private int confirmed;

    Shipment(KafkaProducer<byte[], byte[]> producer) {
        this.producer = producer;
    }

    /** Throws at the first known failure, since each further send could wait for a broker that is down. */
    void send(ProducerRecord<byte[], byte[]> record) {
        Future<RecordMetadata> receipt = producer.send(record);
        unconfirmed.add(receipt);
        if (receipt.isDone() || unconfirmed.size() >= MOST_UNCONFIRMED) {
            confirm();
        }
    }

    /** Returns once the broker has every record. */
    void confirm() {
        try {
            producer.flush();
            while (!unconfirmed.isEmpty()) {
                unconfirmed.remove().get();
                confirmed++;
            }
        } catch (ExecutionException e) {
            throw new BrokerException("Kafka did not take a record", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BrokerException("Stopped while waiting for Kafka", e);
        }
    }

    /** After a failure, this is the index of the record that failed. */
    int confirmed() {
        return confirmed;
    }
}
