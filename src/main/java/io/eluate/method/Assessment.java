package io.eluate.method;

import io.eluate.fact.Reason;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A sample worked out from its own runs. */
public record Assessment(Result result, List<Finding> findings, List<FirstPair> pairs) {
    /** An analyte's first two determinations, at the second of them, with their spread in units of σr. */
    public record FirstPair(String analyte, Run second, BigDecimal point) {}
    /** Adds the alerts that every method raises alike: that a result has no calibration that it can be read against. */
    public static Assessment of(
            List<Injection> injections, List<ResultEntry> entries, List<Finding> findings, List<FirstPair> pairs) {
        List<Run> runs = injections.stream().map(Injection::run).toList();
        var all = new ArrayList<>(findings);
        if (entries.stream()
                .map(ResultEntry::reason)
                .anyMatch(why -> why == Reason.NO_CALIBRATION || why == Reason.CALIBRATION_INCOMPLETE)) {
            all.add(Finding.about(Rule.NO_CALIBRATION, runs.get(0), null).warning());
        }
        if (entries.stream().anyMatch(entry -> entry.reason() == Reason.MIXED_AREA_SOURCES)) {
            all.add(Finding.about(Rule.MIXED_AREA_SOURCES, runs.get(0), null).warning());
        }
        return new Assessment(Result.of(runs, entries), all, pairs);
    }
}
