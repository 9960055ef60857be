package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether each blank, spike and control passed, by analyte: a failure flags the results up to the next one. */
final class ControlOutcomes {
    /** A blank has no sample. */
    record Outcome(boolean failed, @Nullable String sample) {}

    private final List<String> analytes;
    private final Notebook notebook;
    private final RangeSet<Position> changed = TreeRangeSet.create();

    ControlOutcomes(List<String> analytes, Notebook notebook) {
        this.analytes = analytes;
        this.notebook = notebook;
    }

    void record(Position at, Finding finding) {
        set(
                track(requireNonNull(finding.about().analyte())),
                at,
                new Outcome(finding.failed(), finding.about().sample()));
    }

    /** Removes what this sample, or with null a blank, left here. Its run may since have become another's. */
    void forget(Position at, @Nullable String sample) {
        for (String analyte : analytes) {
            if (track(analyte)
                    .at(at)
                    .filter(outcome -> Objects.equals(outcome.sample(), sample))
                    .isPresent()) {
                set(track(analyte), at, null);
            }
        }
    }

    /** Whether the last control before an injection failed, the injection's own sample aside. */
    boolean failedBefore(String analyte, Position injection, String sample) {
        if (!analytes.contains(analyte)) {
            return false;
        }
        Track<Outcome> track = track(analyte);
        return track.before(injection)
                .flatMap(last ->
                        sample.equals(last.getValue().sample()) ? track.before(last.getKey()) : Optional.of(last))
                .filter(last -> last.getValue().failed())
                .isPresent();
    }

    /** Where results may have gained or lost the flag. */
    RangeSet<Position> changed() {
        return changed;
    }

    private void set(Track<Outcome> track, Position at, @Nullable Outcome outcome) {
        boolean failureInvolved = Stream.of(
                        Optional.ofNullable(outcome),
                        track.at(at),
                        track.before(at).map(Map.Entry::getValue))
                .flatMap(Optional::stream)
                .anyMatch(Outcome::failed);
        track.set(at, outcome);
        if (failureInvolved) {
            changed.add(
                    Windows.between(at, track.after(at).map(Map.Entry::getKey).orElse(null)));
        }
    }

    private Track<Outcome> track(String analyte) {
        return notebook.track("controls/" + analyte, Outcome.class);
    }
}
