package io.eluate.pipeline;

import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.run.Line;
import io.eluate.store.batch.BatchWriter;
import io.eluate.store.batch.KeyedRejection;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Sends each input on to its method's topic, or rejects what names no line. It reads no more than it must: this is the one
 * loop that all methods wait for.
 */
@Singleton
final class Router implements Subscription.Handler {
    private final Intake intake;
    private final KafkaClients kafka;
    private final Topics topics;
    private final BatchWriter ledger;
    private final Relay relay;
    private final Meters meters;

    Router(Intake intake, KafkaClients kafka, Topics topics, BatchWriter ledger, Relay relay, Meters meters) {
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
        var refusals = new ArrayList<KeyedRejection>();
        for (var input : inputs) {
            byte[] bytes = RunRecords.value(input);
            Line line = intake.glance(bytes).orElse(null);
            if (line == null) {
                IntakeOutcome outcome = intake.read(bytes);
                if (outcome instanceof RejectedInput refused) {
                    refusals.add(new KeyedRejection(refused.rejection(), RunRecords.key(input)));
                    continue;
                }
                line = ((AcceptedInput) outcome).run().line();
            }
            shipment.send(RunRecords.write(topics.runsOf(line.method()), line, input));
        }
        shipment.confirm();
        if (!refusals.isEmpty()) {
            meters.issued(ledger.reject(refusals));
            relay.wake();
        }
    }
}
