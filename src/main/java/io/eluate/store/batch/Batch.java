package io.eluate.store.batch;

import io.eluate.intake.AcceptedInput;
import io.eluate.line.LineHistory;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.store.Sql;
import io.eluate.wording.Language;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** One transaction on some lines, which no other can touch until it ends. */
public final class Batch {
    private final LockedLines lines;
    private final LineRows rows;
    private final FactRows facts;
    private final Language language;
    private final Instant now;

    Batch(Sql sql, Set<Line> lines, Clock clock, Language language) {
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

    /** Stores the runs, and issues the facts that changed and the new rejections. No line may be in two calls. */
    public List<IssuedRevision> write(
            List<AcceptedInput> runs, List<EvaluatedLine> evaluated, List<KeyedRejection> rejections) {
        rows.addRuns(runs, now);
        rows.writeCheckpoints(evaluated);
        lines.noteDefinitions(evaluated);
        var issuer = new FactIssuer(facts, language);
        issuer.revise(evaluated);
        issuer.reject(rejections);
        return issuer.issued();
    }
}
