package io.eluate.store.batch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableListMultimap;
import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.fact.FactType;
import io.eluate.fact.Recomputation;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultChange;
import io.eluate.intake.Intake;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.store.Sql;
import io.eluate.store.StoreException;
import io.eluate.store.Transactions;
import io.eluate.store.audit.AuditChains;
import io.eluate.store.batch.FreshLine.Compared;
import io.eluate.store.batch.RunRereader.Reread;
import io.eluate.store.report.DoubtMarker;
import io.eluate.store.report.ReportRows;
import io.eluate.wording.Language;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Evaluates a whole line afresh from its runs' original bytes, under today's definition. A failure of the database is a {@link StoreException}. */
@Singleton
public final class Recomputer {
    /** Is told a preview's particulars one by one, and keeps as many as it has room for. */
    public interface Listener {
        /** In the order of injection. */
        void rejected(RejectedRun run);

        /** Newest first. */
        void differs(ResultChange result);
    }

    /** What was ordered, and what came of it. */
    public record Applied(Recomputation recomputation, RecomputationOutcome outcome) {}

    /** Each takes a core and a connection for long, which the processors need too. */
    private final Object oneAtATime = new Object();

    private final Transactions transactions;
    private final MethodCatalog catalog;
    private final Intake intake;
    private final Clock clock;
    private final Language language;

    public Recomputer(Transactions transactions, MethodCatalog catalog, Intake intake, Clock clock, Language language) {
        this.transactions = transactions;
        this.catalog = catalog;
        this.intake = intake;
        this.clock = clock;
        this.language = language;
    }

    /** Changes nothing, and holds up no run. Empty if the line has sent no run, or its method has left the catalog. */
    public Optional<RecomputationOutcome> preview(Line line, Listener listener) {
        synchronized (oneAtATime) {
            return transactions.callOnSnapshot(sql -> idOf(sql, line)
                    .map(id -> evaluate(
                            sql,
                            id,
                            line,
                            freshLine(sql, id, line),
                            runs -> runs.forEach(run -> tell(listener, run)),
                            facts -> facts.forEach(fact -> tell(listener, fact)))));
        }
    }

    /**
     * Stores what the preview with this digest showed, in one transaction under the line's lock. Empty as a preview is.
     *
     * @throws OutdatedPreviewException if the outcome is another
     */
    public Optional<Applied> apply(Line line, String digest, Actor analyst, String reason) {
        checkArgument(Recomputation.isReason(reason), "a recomputation needs a reason");
        synchronized (oneAtATime) {
            return transactions.call(sql -> idOf(sql, line).map(known -> {
                long id = new LockedLines(sql, Set.of(line)).id(line);
                var recomputation = new Recomputation(
                        Sql.storable(clock.instant()),
                        requireNonNull(analyst.user()),
                        reason,
                        catalog.methodFor(line).hash());
                var writer = new RecomputationWriter(
                        sql, new DoubtMarker.LockedLine(id, catalog.methodFor(line)), recomputation, language);
                new AuditChains(sql)
                        .append(ImmutableListMultimap.of(
                                id,
                                new AuditEntry(
                                        recomputation.at(),
                                        AuditAction.LINE_RECOMPUTED,
                                        analyst,
                                        reason,
                                        AuditEntry.About.line(line),
                                        AuditDetails.ofDefinition(null, recomputation.definition(), List.of()))));
                FreshLine fresh = freshLine(sql, id, line);
                RecomputationOutcome outcome = evaluate(sql, id, line, fresh, writer::writeRuns, writer::writeFacts);
                if (!outcome.digest().equals(digest)) {
                    throw new OutdatedPreviewException();
                }
                fresh.keepCheckpoints();
                return new Applied(recomputation, outcome);
            }));
        }
    }

    private Optional<Long> idOf(Sql sql, Line line) {
        return catalog.method(line.method()).flatMap(method -> LineRows.idOf(sql, line));
    }

    private FreshLine freshLine(Sql sql, long id, Line line) {
        return new FreshLine(sql, id, line, catalog.methodFor(line), language);
    }

    private RecomputationOutcome evaluate(
            Sql sql, long id, Line line, FreshLine fresh, Consumer<List<Reread>> runs, Consumer<List<Compared>> facts) {
        var tally = new RecomputationTally(line, catalog.methodFor(line).hash());
        var stored = new RunRereader(sql, id, intake, language);
        for (List<Reread> page = stored.next(); !page.isEmpty(); page = stored.next()) {
            page.forEach(tally::count);
            runs.accept(page);
            fresh.add(page.stream().filter(Reread::counts).map(Reread::run).toList());
        }
        fresh.compare(page -> {
            page.forEach(tally::count);
            tally.countReports(ReportRows.releasedWith(
                    sql,
                    page.stream()
                            .flatMap(fact -> fact.revisedResult(line).stream())
                            .collect(toSet())));
            facts.accept(page);
        });
        return tally.outcome();
    }

    private static void tell(Listener listener, Reread reread) {
        if (reread.rejection() != null && reread.rejection().content() instanceof Rejection rejection) {
            listener.rejected(new RejectedRun(
                    reread.run().runId(), reread.run().revision(), reread.differs(), rejection.problems()));
        }
    }

    private static void tell(Listener listener, Compared fact) {
        if (fact.type() == FactType.RESULT && fact.difference().isPresent()) {
            listener.differs(new ResultChange(fact.id(), result(fact.storedBody()), result(fact.body())));
        }
    }

    private static @Nullable Result result(byte @Nullable [] body) {
        return body == null ? null : Json.read(body, Result.class);
    }
}
