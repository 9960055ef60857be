package io.eluate.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import io.eluate.audit.Actor;
import io.eluate.fact.Fact;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ArrivedRevisions;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.line.Evaluation;
import io.eluate.line.LineUpdate;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.pipeline.metrics.PipelineMeters;
import io.eluate.pipeline.metrics.PipelineMeters.RunOutcome;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.settings.AuditSettings;
import io.eluate.store.StoreException;
import io.eluate.store.batch.Batch;
import io.eluate.store.batch.BatchWriter;
import io.eluate.store.batch.EvaluatedLine;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.store.batch.KeyedRejection;
import io.eluate.store.batch.SentRun;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns a batch from a method's topic into stored runs and facts: load, decide, publish. A large one takes several transactions. */
@Singleton
final class RunProcessor {
    private static final Logger LOG = Logger.getLogger(RunProcessor.class);

    /** Other methods' facts wait in the outbox behind those of one transaction, which also stay in memory until they are sent. */
    private static final int RUNS_IN_A_TRANSACTION = 500;

    private record Arrival(AcceptedInput received, RunRecord record, Actor sender) {
        Run run() {
            return received.run();
        }
    }

    private record Done(Set<AcceptedInput> stored, int refused, List<IssuedRevision> issued) {}

    private final MethodCatalog catalog;
    private final Intake intake;
    private final BatchWriter writer;
    private final RejectionWriter rejections;
    private final Relay relay;
    private final PipelineMeters meters;
    private final SenderStamp stamps;
    private final boolean needReasons;

    RunProcessor(
            MethodCatalog catalog,
            Intake intake,
            BatchWriter writer,
            RejectionWriter rejections,
            Relay relay,
            PipelineMeters meters,
            SenderStamp stamps,
            AuditSettings audit) {
        this.stamps = stamps;
        this.needReasons = audit.requireReason();
        this.catalog = catalog;
        this.intake = intake;
        this.writer = writer;
        this.rejections = rejections;
        this.relay = relay;
        this.meters = meters;
    }

    void process(String method, List<RunRecord> records) {
        var arrivals = new ArrayList<Arrival>();
        var rejected = new ArrayList<KeyedRejection>();
        for (RunRecord record : records) {
            IntakeOutcome outcome = intake.read(record.original());
            if (outcome instanceof AcceptedInput received) {
                arrivals.add(new Arrival(received, record, stamps.sender(record.stamp(), record.original())));
            } else if (outcome instanceof RejectedInput it) {
                rejected.add(new KeyedRejection(it.rejection(), record.inputKey()));
            }
        }
        reject(method, rejected);
        for (List<Arrival> some : inTransactions(byLine(arrivals).values(), RUNS_IN_A_TRANSACTION)) {
            Bisection.run(
                    some, part -> commit(method, part), (arrival, failure) -> rejectAlone(method, arrival, failure));
        }
    }

    private void commit(String method, List<Arrival> arrivals) {
        Map<Line, List<Arrival>> byLine = byLine(arrivals);
        Done done =
                meters.batches(method).record(() -> writer.withLines(byLine.keySet(), batch -> decide(batch, byLine)));
        relay.committed(done.issued());
        meters.runs(method, RunOutcome.STORED, done.stored().size());
        meters.runs(method, RunOutcome.REJECTED, done.refused());
        meters.runs(method, RunOutcome.REPEAT, arrivals.size() - done.stored().size() - done.refused());
        meters.issued(method, done.issued());
        arrivals.stream()
                .filter(arrival -> done.stored().contains(arrival.received()))
                .forEach(arrival -> meters.committed(method, arrival.record().sentAt()));
    }

    /** Each line's runs stay in their order, and together where they fit, since a transaction pays for each of its lines. */
    static <T> List<List<T>> inTransactions(Collection<List<T>> lines, int most) {
        var transactions = new ArrayList<List<T>>();
        var last = new ArrayList<T>();
        for (List<T> line : lines) {
            for (List<T> runs : Lists.partition(line, most)) {
                if (last.isEmpty() || last.size() + runs.size() > most) {
                    last = new ArrayList<>();
                    transactions.add(last);
                }
                last.addAll(runs);
            }
        }
        return transactions;
    }

    private static Map<Line, List<Arrival>> byLine(List<Arrival> arrivals) {
        return arrivals.stream().collect(groupingBy(arrival -> arrival.run().line()));
    }

    private Done decide(Batch batch, Map<Line, List<Arrival>> byLine) {
        List<Run> runs =
                byLine.values().stream().flatMap(List::stream).map(Arrival::run).toList();
        ListMultimap<Line, AcceptedInput> stored =
                Multimaps.index(batch.revisionsOf(runs), known -> known.run().line());
        var fresh = new ArrayList<SentRun>();
        var evaluated = new ArrayList<EvaluatedLine>();
        var rejected = new ArrayList<KeyedRejection>();
        byLine.forEach((line, arrivals) -> {
            ArrivedRevisions arrived = ArrivedRevisions.of(
                    stored.get(line), arrivals.stream().map(Arrival::received).toList(), intake, needReasons);
            var senders = new IdentityHashMap<AcceptedInput, Actor>();
            arrivals.forEach(arrival -> senders.put(arrival.received(), arrival.sender()));
            arrived.admitted()
                    .forEach(
                            revision -> fresh.add(new SentRun(revision, requireNonNull(senders.get(revision.sent())))));
            rejected.addAll(underTheirKeys(arrived.refused(), arrivals));
            List<Change> changes = arrived.changes();
            if (!changes.isEmpty()) {
                Method method = catalog.methodFor(line);
                LineUpdate update = Evaluation.of(method, line, batch.history(line), changes);
                evaluated.add(new EvaluatedLine(line, method, changes, update));
            }
        });
        Set<AcceptedInput> kept = Sets.newIdentityHashSet();
        fresh.forEach(run -> kept.add(run.revision().sent()));
        return new Done(kept, rejected.size(), batch.write(fresh, evaluated, rejected));
    }

    private static List<KeyedRejection> underTheirKeys(List<RejectedInput> refused, List<Arrival> arrivals) {
        if (refused.isEmpty()) {
            return List.of();
        }
        var keys = new HashMap<String, byte @Nullable []>();
        arrivals.forEach(arrival -> keys.putIfAbsent(
                RejectedInput.sha256(arrival.received().original()),
                arrival.record().inputKey()));
        return refused.stream()
                .map(refusal -> new KeyedRejection(
                        refusal.rejection(), keys.get(refusal.content().sha256())))
                .toList();
    }

    private void rejectAlone(String method, Arrival arrival, Throwable failure) {
        LOG.errorf(
                failure,
                "Run %s of %s is rejected",
                arrival.run().runId(),
                arrival.run().line());
        Fact rejection = (failure instanceof StoreException
                        ? RejectedInput.notStored(arrival.received(), String.valueOf(failure.getMessage()))
                        : RejectedInput.failedOn(arrival.received(), failure.toString()))
                .rejection();
        reject(method, List.of(new KeyedRejection(rejection, arrival.record().inputKey())));
    }

    private void reject(String method, List<KeyedRejection> rejected) {
        rejections.reject(rejected);
        meters.runs(method, RunOutcome.REJECTED, rejected.size());
    }
}
