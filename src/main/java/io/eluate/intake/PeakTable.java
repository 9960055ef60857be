package io.eluate.intake;

import static java.util.Objects.requireNonNullElse;

import io.eluate.run.Acquisition;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A run's peaks, however it carried them.
 *
 * @param field the one that gave them: {@code peaks}, {@code signals} or {@code file}
 * @param recorded what its traces and its file show of the acquisition
 */
record PeakTable(String field, List<Peak> peaks, @Nullable Provenance provenance, Acquisition recorded) {

    PeakTable with(List<Peak> others) {
        return new PeakTable(field, List.copyOf(others), provenance, recorded);
    }

    /** A peak as a message names it. */
    static String describe(Peak peak) {
        return peak.retentionMin() == null
                ? "the peak \"" + SenderText.brief(requireNonNullElse(peak.name(), "")) + '"'
                : "the peak at " + minutes(peak.retentionMin());
    }

    static String minutes(double time) {
        return String.format(Locale.ROOT, "%.2f min", time);
    }
}
