package io.eluate.web.console;

import io.eluate.fact.Result;
import io.eluate.plot.Chromatograms;
import io.eluate.run.Peak;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A peak as the editor's script gets it.
 *
 * @param label what it is taken for
 * @param size its area, in words
 * @param doubt why that could be well off, in words
 */
record EditorPeak(
        Peak peak, String label, String size, @Nullable String doubt) {
    /** {@code result} names the peaks that it identified by their time. */
    static List<EditorPeak> of(List<Peak> peaks, RunView view, @Nullable Result result) {
        return peaks.stream()
                .map(peak -> new EditorPeak(
                        peak,
                        Chromatograms.name(peak, view.run(), view.method(), result),
                        view.method().words().figure(peak.area()),
                        view.doubt(peak)))
                .toList();
    }
}
