package io.eluate.line;

import io.eluate.method.Method;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import java.time.Instant;
import java.util.List;

/** Finds which use of a code a run or a moment belongs to. */
public final class CodeLookup {
    private CodeLookup() {}

    /** The last use that had begun by then, or else the first. */
    public static Code at(Method method, Line line, LineHistory history, Subject subject, Instant then) {
        var collector = new FactCollector();
        var checkpoints = new Checkpoints(history, collector);
        var lineRuns = new LineRuns(
                history,
                new RunGroups(method.definition().schedule(), checkpoints),
                new Duplicates(history, checkpoints, collector),
                List.of());
        return lineRuns.group(subject).now().stream()
                .filter(use -> !use.first().position().at().isAfter(then))
                .reduce((earlier, later) -> later)
                .map(RunGroup::code)
                .orElseGet(() -> new Code(subject.name(), null));
    }
}
