package io.eluate.web.console;

import io.eluate.fact.Result;
import io.eluate.intake.Recording;
import io.eluate.plot.Chromatograms;
import io.eluate.run.PeakEdit;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import io.eluate.signal.Trace;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the editor's script starts from.
 *
 * @param peaks as they are with no edits
 */
record EditorData(List<EditorChannel> channels, List<EditorPeak> peaks, List<PeakEdit> edits) {
    /** The whole trace, since a limit is placed to the point. Only a channel that Eluate integrated can be drawn on. */
    record EditorChannel(String label, @Nullable Double wavelengthNm, Trace trace, boolean drawable) {}

    static EditorData of(RunView view, Recording recording, @Nullable Result result) {
        Run run = view.run();
        Provenance from = run.provenance();
        List<EditorChannel> channels = Chromatograms.channels(run, recording).stream()
                .filter(channel -> from == null
                        || from.channels().stream()
                                .anyMatch(it -> Objects.equals(it.wavelengthNm(), channel.wavelengthNm())))
                .map(channel -> new EditorChannel(
                        Chromatograms.signalLabel(channel, view.method().words()),
                        channel.wavelengthNm(),
                        channel.trace(),
                        view.hasOwnAreas()))
                .toList();
        return new EditorData(channels, EditorPeak.of(run.uneditedPeaks(), view, result), run.edits());
    }
}
