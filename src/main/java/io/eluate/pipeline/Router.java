package io.eluate.pipeline;

import io.eluate.intake.Intake;
import io.eluate.intake.Outcome;
import io.eluate.intake.Received;
import io.eluate.intake.Refused;
import io.eluate.store.Ledger;
import io.eluate.store.Refusal;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The intake's loop: each input goes on to its method's topic, or is rejected. */
@Singleton
final class Router implements Subscription.Handler {
    private final Intake intake;
    private final KafkaClients kafka;
    private final Topics topics;
    private final Ledger ledger;
    private final Relay relay;
    private final Meters meters;

    Router(Intake intake, KafkaClients kafka, Topics topics, Ledger ledger, Relay relay, Meters meters) {
        this.intake = intake;
        this.kafka = kafka;
        this.topics = topics;
        this.ledger = ledger;
        this.relay = relay;
        this.meters = meters;
    }

    @Override
    public void handle(List<ConsumerRecord<byte[], byte[]>> inputs) {
        Shipment shipment = kafka.shipment();
        var refusals = new ArrayList<Refusal>();
        for (var input : inputs) {
            Outcome outcome = intake.read(RunRecords.value(input));
            if (outcome instanceof Received received) {
                String topic = topics.runsOf(received.run().line().method());
                shipment.send(RunRecords.write(topic, received, input));
            } else if (outcome instanceof Refused refused) {
                refusals.add(new Refusal(refused.rejection(), RunRecords.key(input)));
            }
        }
        shipment.confirm();
        if (!refusals.isEmpty()) {
            meters.issued(ledger.reject(refusals));
            relay.wake();
        }
    }
}
