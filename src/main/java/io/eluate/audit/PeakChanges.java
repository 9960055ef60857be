package io.eluate.audit;

import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Sets;
import io.eluate.run.Peak;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What manual edits did to a run's peaks. The edits alone would not tell a reader how far an area moved. */
final class PeakChanges {
    private static final int MOST = 100;
    private static final MathContext FIGURE = new MathContext(6);

    private PeakChanges() {}

    /** Peaks that keep their apex share a row. */
    static List<FieldChange> between(Run before, Run after) {
        Map<String, String> was = readings(before, after);
        Map<String, String> is = readings(after, before);
        return Sets.union(was.keySet(), is.keySet()).stream()
                .map(peak -> new FieldChange(peak, was.get(peak), is.get(peak)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .limit(MOST)
                .toList();
    }

    /** Of the peaks that the other revision does not have. */
    private static Map<String, String> readings(Run run, Run other) {
        Set<Peak> unchanged = Set.copyOf(other.peaks());
        return run.peaks().stream()
                .filter(peak -> !unchanged.contains(peak))
                .collect(toMap(
                        PeakChanges::place,
                        PeakChanges::reading,
                        (one, next) -> one + "; " + next,
                        LinkedHashMap::new));
    }

    private static String place(Peak peak) {
        String time = peak.retentionMin() == null ? "" : String.format(Locale.ROOT, " %.2f min", peak.retentionMin());
        return "peak" + time + (peak.wavelengthNm() == null ? "" : " " + Math.round(peak.wavelengthNm()) + " nm");
    }

    private static String reading(Peak peak) {
        String name = peak.analyte() != null ? peak.analyte() : peak.name();
        String area = BigDecimal.valueOf(peak.area())
                .round(FIGURE)
                .stripTrailingZeros()
                .toPlainString();
        return name == null ? area : area + " (" + JsonChanges.brief(name) + ")";
    }
}
