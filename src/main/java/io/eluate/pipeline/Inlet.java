package io.eluate.pipeline;

import jakarta.inject.Singleton;
import java.util.Iterator;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The way onto the runs topic for what does not come through Kafka. */
@Singleton
public final class Inlet {
    private final KafkaClients kafka;
    private final Topics topics;

    Inlet(KafkaClients kafka, Topics topics) {
        this.kafka = kafka;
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
    public int submit(Iterator<byte[]> runs) {
        Shipment shipment = kafka.shipment();
        runs.forEachRemaining(run -> shipment.send(new ProducerRecord<>(topics.runs(), run)));
        shipment.confirm();
        return shipment.confirmed();
    }
}
