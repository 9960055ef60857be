package io.eluate.pipeline;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.pipeline.kafka.MethodChannels;
import io.eluate.pipeline.kafka.RecordReader;
import io.eluate.pipeline.kafka.RecordSender;
import io.eluate.pipeline.kafka.Subscription;
import io.eluate.pipeline.kafka.TopicChecks;
import io.eluate.pipeline.kafka.Topics;
import io.eluate.pipeline.kafka.UnreadableRecord;
import io.eluate.run.Line;
import io.eluate.store.batch.KeyedRejection;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/**
 * The intake: sends each input on to its method's topic, or rejects what names no line. It reads no more than it must,
 * since all methods wait for it. For the same reason it never waits for a topic that is at fault, and gives that method's
 * runs straight to the processor.
 */
@Singleton
public final class RunRouter implements RecordReader.Handler {

    private record Routed(Line line, RunRecord run) {
        String method() {
            return line.method();
        }
    }

    private final Intake intake;
    private final Topics topics;
    private final TopicChecks checks;
    private final Processors processors;
    private final BacklogTurns turns;
    private final RejectionWriter rejections;
    private final RecordSender sender;
    private final Subscription subscription;

    RunRouter(
            @Channel(RecordSender.ROUTED_RUNS) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter,
            RecordSender.Factory senders,
            Subscription.Factory subscriptions,
            Intake intake,
            Topics topics,
            TopicChecks checks,
            Processors processors,
            BacklogTurns turns,
            RejectionWriter rejections) {
        this.turns = turns;
        this.intake = intake;
        this.topics = topics;
        this.checks = checks;
        this.processors = processors;
        this.rejections = rejections;
        this.sender = senders.on(RecordSender.ROUTED_RUNS, emitter);
        this.subscription = subscriptions.of(MethodChannels.INTAKE, topics.runs(), this);
    }

    @Incoming(MethodChannels.INTAKE)
    public Uni<Void> receive(ConsumerRecords<byte[], byte[]> inputs) {
        return subscription.handle(inputs);
    }

    Subscription subscription() {
        return subscription;
    }

    @Override
    public void handle(List<ConsumerRecord<byte[], byte[]>> inputs) {
        turns.route(inputs.size(), () -> route(inputs));
    }

    private void route(List<ConsumerRecord<byte[], byte[]>> inputs) {
        var routed = new ArrayList<Routed>();
        var rejected = new ArrayList<KeyedRejection>();
        for (var input : inputs) {
            RunRecord run = RunRecord.received(input);
            Line line = intake.lineNamedIn(run.original()).orElse(null);
            IntakeOutcome outcome = line == null ? intake.read(run.original()) : null;
            if (line != null) {
                routed.add(new Routed(line, run));
            } else if (outcome instanceof AcceptedInput accepted) {
                routed.add(new Routed(accepted.run().line(), run));
            } else if (outcome instanceof RejectedInput it) {
                rejected.add(new KeyedRejection(it.rejection(), run.inputKey()));
            }
        }
        forward(routed);
        rejections.reject(rejected);
    }

    private void forward(List<Routed> runs) {
        Set<String> open = runs.stream()
                .map(Routed::method)
                .distinct()
                .filter(method -> checks.isOpen(topics.runsOf(method)))
                .collect(toSet());
        var sendable = new ArrayList<Routed>();
        var left = new ArrayList<Routed>();
        runs.forEach(run -> (open.contains(run.method()) ? sendable : left).add(run));
        sender.send(
                        sendable,
                        it -> it.run()
                                .routeTo(topics.runsOf(it.method()), it.line().instrument()))
                .forEach(delivery -> left.addAll(delivery.unconfirmed()));
        left.stream()
                .collect(groupingBy(Routed::method, mapping(Routed::run, toList())))
                .forEach(processors::processDirectly);
    }

    @Override
    public void reject(UnreadableRecord record) {
        rejections.reject(record);
    }
}
