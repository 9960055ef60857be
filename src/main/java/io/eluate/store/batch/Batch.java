package io.eluate.store.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.RunEntries;
import io.eluate.intake.AcceptedInput;
import io.eluate.line.LineHistory;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.store.audit.AuditChains;
import io.eluate.store.report.DoubtMarker;
import io.eluate.wording.Language;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One transaction on some lines, which no other can touch until it ends. */
public final class Batch {
    private final Sql sql;
    private final LockedLines lines;
    private final LineRows rows;
    private final FactRows facts;
    private final Language language;
    private final Instant now;

    Batch(Sql sql, Set<Line> lines, Clock clock, Language language) {
        this.sql = sql;
        this.lines = new LockedLines(sql, lines);
        this.rows = new LineRows(sql, this.lines::id, "run", "memo");
        this.now = clock.instant();
        this.facts = new FactRows(sql, now);
        this.language = language;
    }

    /** Every stored revision of these runs. */
    public List<AcceptedInput> revisionsOf(List<Run> runs) {
        return lines.revisionsOf(runs);
    }

    /** The line as it is before {@link #write}. */
    public LineHistory history(Line line) {
        return lines.history(line);
    }

    /** Stores the runs with their entries in the trail, issues the facts that changed and the new rejections, and puts in doubt the reports that those facts were in. No line may be in two calls. */
    public List<IssuedRevision> write(
            List<SentRun> runs, List<EvaluatedLine> evaluated, List<KeyedRejection> rejections) {
        rows.addRuns(Lists.transform(runs, run -> run.revision().kept()), now);
        audit(runs);
        rows.writeCheckpoints(evaluated);
        lines.noteDefinitions(evaluated);
        var issuer = new FactIssuer(facts, language);
        issuer.revise(evaluated);
        issuer.reject(rejections);
        Map<Line, EvaluatedLine> byLine = Maps.uniqueIndex(evaluated, EvaluatedLine::line);
        var doubts = new DoubtMarker(
                sql,
                now,
                language,
                line -> new DoubtMarker.LockedLine(
                        lines.id(line), requireNonNull(byLine.get(line)).method()));
        return ImmutableList.copyOf(Iterables.concat(issuer.issued(), doubts.mark(issuer.issued())));
    }

    private void audit(List<SentRun> runs) {
        ListMultimap<Long, AuditEntry> entries = ArrayListMultimap.create();
        runs.forEach(run -> entries.putAll(
                lines.id(run.revision().kept().run().line()), RunEntries.of(run.revision(), run.sender(), now)));
        new AuditChains(sql).append(entries);
    }
}
