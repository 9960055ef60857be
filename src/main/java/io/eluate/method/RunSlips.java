package io.eluate.method;

import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Rule;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** What a run shows by itself to be amiss or done by hand, although it can be read. It flags the results that rest on the run. */
public final class RunSlips {
    private RunSlips() {}

    public static List<Flag> flags(List<Run> runs) {
        var flags = EnumSet.noneOf(Flag.class);
        for (Run run : runs) {
            run.unread()
                    .forEach(field ->
                            flags.add(field.equals(Run.PREPARATION) ? Flag.STANDARD_PREPARATION : Flag.UNREAD_FIELD));
            if (run.standards().stream().anyMatch(lot -> lot.expiredAt(run.acquiredAt()))) {
                flags.add(Flag.STANDARD_EXPIRED);
            }
            if (run.manual() != null) {
                flags.add(run.purpose() instanceof Purpose.OfSample ? Flag.MANUAL_INTEGRATION : Flag.MANUAL_STANDARD);
            }
        }
        if (runs.stream()
                        .flatMapToInt(run -> run.integratorVersion().stream())
                        .distinct()
                        .count()
                > 1) {
            flags.add(Flag.INTEGRATOR_CHANGED);
        }
        return List.copyOf(flags);
    }

    public static List<Finding> findings(Run run) {
        var findings = new ArrayList<Finding>();
        var unread = new ArrayList<>(run.unread());
        if (unread.remove(Run.PREPARATION)) {
            findings.add(Finding.aboutRun(Rule.STANDARD_PREPARATION, run, null).action());
        }
        if (!unread.isEmpty()) {
            findings.add(Finding.aboutRun(Rule.UNREAD_FIELD, run, null)
                    .diagnosed(Fault.FIELD_UNREAD.in(run).finding(String.join(", ", unread), null))
                    .action());
        }
        return findings;
    }
}
