package io.eluate.store.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.eluate.release.Report;
import io.eluate.release.ResultUnderReview;
import io.eluate.run.Line;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import io.eluate.store.audit.AuditChains;
import io.eluate.store.batch.FactWriter;
import io.eluate.store.batch.IssuedRevision;
import io.eluate.wording.Language;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes reports. Each call is one transaction, with the report's record on its topic and its entry in the trail. */
@Singleton
public final class ReportWriter {
    /** What the caller decided on is no longer so, and nothing was stored. */
    public enum Obstacle {
        RESULT_REVISED,
        STATE_CHANGED,
        NUMBER_TAKEN
    }

    /** Either an obstacle, or the revisions that were issued. */
    public record Outcome(@Nullable Obstacle obstacle, List<IssuedRevision> issued) {
        static Outcome of(Obstacle obstacle) {
            return new Outcome(obstacle, List.of());
        }
    }

    private final Transactions transactions;
    private final Language language;

    public ReportWriter(Transactions transactions, Language language) {
        this.transactions = transactions;
        this.language = language;
    }

    /** The results are judged by today's specifications first, so that their facts say what the report does. */
    public Outcome submit(Report report, List<ResultUnderReview> results) {
        Instant now = report.lastStep().at();
        return transactions.call(sql -> {
            var facts = new FactWriter(sql, now, language);
            Map<Line, Long> lines = lockLines(sql, report);
            if (isRevised(report, facts)) {
                return Outcome.of(Obstacle.RESULT_REVISED);
            }
            var locked = new HashMap<Line, DoubtMarker.LockedLine>();
            for (ResultUnderReview result : results) {
                Line line = result.fixed().line();
                locked.put(line, new DoubtMarker.LockedLine(requireNonNull(lines.get(line)), result.method()));
                facts.judgeAgain(result.evidence().edition().fact(), result.method());
            }
            List<IssuedRevision> doubts =
                    new DoubtMarker(sql, now, language, line -> requireNonNull(locked.get(line))).mark(facts.issued());
            new AuditChains(sql).append(new ReportRows(sql, facts).write(report));
            return new Outcome(null, ImmutableList.copyOf(Iterables.concat(facts.issued(), doubts)));
        });
    }

    /** The number that the next release will have, unless another comes first. */
    public long nextNumber() {
        return transactions.call(ReportWriter::nextNumber);
    }

    /** Stores a released report with its PDF, and marks the one that it amends as replaced. */
    public Outcome release(Report report, byte[] pdf, @Nullable Report replaced) {
        return transactions.call(sql -> {
            var facts = new FactWriter(sql, report.lastStep().at(), language);
            var rows = new ReportRows(sql, facts);
            var unused = lockLines(sql, report);
            Map<String, Report> stored = Maps.uniqueIndex(
                    rows.lock(replaced == null ? List.of(report.id()) : List.of(report.id(), replaced.id())),
                    Report::id);
            Report earlier = replaced == null ? null : stored.get(replaced.id());
            if (!follows(report, requireNonNull(stored.get(report.id())))
                    || (earlier != null && !earlier.state().mayBeReplaced())) {
                return Outcome.of(Obstacle.STATE_CHANGED);
            }
            if (isRevised(report, facts)) {
                return Outcome.of(Obstacle.RESULT_REVISED);
            }
            var chains = new AuditChains(sql);
            chains.lockGeneral();
            if (nextNumber(sql) != requireNonNull(report.number())) {
                return Outcome.of(Obstacle.NUMBER_TAKEN);
            }
            sql.execute("INSERT INTO report_file (report_id, pdf) VALUES (?, ?)", report.id(), pdf);
            chains.append(rows.write(report));
            if (earlier != null) {
                chains.append(rows.write(earlier.replacedWith(report)));
                endDoubt(earlier, facts);
            }
            return new Outcome(null, facts.issued());
        });
    }

    /** Stores a report that has been returned or withdrawn. */
    public Outcome takeBack(Report report) {
        return transactions.call(sql -> {
            var facts = new FactWriter(sql, report.lastStep().at(), language);
            var rows = new ReportRows(sql, facts);
            Report stored = rows.lock(List.of(report.id())).get(0);
            if (!follows(report, stored)) {
                return Outcome.of(Obstacle.STATE_CHANGED);
            }
            new AuditChains(sql).append(rows.write(report));
            endDoubt(stored, facts);
            return new Outcome(null, facts.issued());
        });
    }

    private static boolean follows(Report next, Report stored) {
        return next.revision() == stored.revision() + 1;
    }

    private static void endDoubt(Report report, FactWriter facts) {
        report.submission().lines().forEach(line -> facts.withdrawAlone(DoubtMarker.alertId(report, line)));
    }

    private static boolean isRevised(Report report, FactWriter facts) {
        Map<String, Integer> newest = facts.revisions(Set.copyOf(report.results()));
        return report.submission().contents().stream()
                .anyMatch(result -> newest.getOrDefault(result.id(), 0) != result.revision());
    }

    /** In the order in which a batch locks them. */
    private static Map<Line, Long> lockLines(Sql sql, Report report) {
        Set<Line> lines = report.submission().lines();
        return ImmutableMap.copyOf(sql.query(
                """
                SELECT wanted.*, id FROM unnest(?::text[], ?::text[]) wanted (instrument, method)
                JOIN line ON line.instrument = wanted.instrument AND line.method = wanted.method
                ORDER BY 1, 2 FOR UPDATE OF line""",
                row -> Map.entry(new Line(row.getString(1), row.getString(2)), row.getLong(3)),
                Sql.texts(lines, Line::instrument),
                Sql.texts(lines, Line::method)));
    }

    private static long nextNumber(Sql sql) {
        return sql.query("SELECT coalesce(max(number), 0) + 1 FROM report", row -> row.getLong(1))
                .get(0);
    }
}
