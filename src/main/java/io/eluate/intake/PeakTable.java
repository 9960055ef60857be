package io.eluate.intake;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.run.Acquisition;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's peaks, however it carried them.
 *
 * @param field the one that gave them: {@code peaks}, {@code signals} or {@code file}
 * @param recorded what its traces and its file show of the acquisition
 * @param integrated the channels whose traces gave the peaks, which alone can be drawn on
 */
record PeakTable(
        String field,
        List<Peak> peaks,
        @Nullable Provenance provenance,
        Acquisition recorded,
        List<ChannelPeaks> integrated) {
    /** Of areas that are not Eluate's own. */
    PeakTable(String field, List<Peak> peaks, @Nullable Provenance provenance, Acquisition recorded) {
        this(field, peaks, provenance, recorded, List.of());
    }

    PeakTable with(List<Peak> others) {
        return new PeakTable(field, List.copyOf(others), provenance, recorded, integrated);
    }

    /** A peak as a message names it. */
    static Phrase describe(Peak peak) {
        return peak.retentionMin() == null
                ? ProblemPart.NAMED_PEAK.with(SenderText.brief(requireNonNullElse(peak.name(), "")))
                : ProblemPart.TIMED_PEAK.with(minutes(peak.retentionMin()));
    }

    static Phrase minutes(double time) {
        return ProblemPart.minutes(time, 2);
    }
}
