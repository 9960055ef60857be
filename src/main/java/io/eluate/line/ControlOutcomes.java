package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether each blank, spike and control passed, by analyte. A failure flags the results back to the last pass, and on to the next outcome. */
final class ControlOutcomes {
    /**
     * A blank has no sample.
     *
     * @param calibrated where the calibration of a failure starts, which is as far back as it casts doubt
     */
    record Outcome(
            boolean failed,
            @Nullable String sample,
            @Nullable Position calibrated) {
        boolean reaches(Position earlier) {
            return calibrated != null && calibrated.compareTo(earlier) < 0;
        }
    }

    private record Place(String analyte, Position at) {}

    private final List<String> analytes;
    private final Checkpoints checkpoints;
    private final Set<Place> reported = new HashSet<>();
    private final Set<Place> toRestate = new LinkedHashSet<>();
    private final RangeSet<Position> changed = TreeRangeSet.create();

    ControlOutcomes(List<String> analytes, Checkpoints checkpoints) {
        this.analytes = analytes;
        this.checkpoints = checkpoints;
    }

    void record(Position at, Finding finding, Position calibrated) {
        set(
                requireNonNull(finding.about().analyte()),
                at,
                new Outcome(finding.failed(), finding.about().sample(), finding.failed() ? calibrated : null));
    }

    /** Removes what this sample, or with null a blank, left here. Its run may since have become another's. */
    void forget(Position at, @Nullable String sample) {
        for (String analyte : analytes) {
            if (outcomes(analyte)
                    .at(at)
                    .filter(outcome -> Objects.equals(outcome.sample(), sample))
                    .isPresent()) {
                set(analyte, at, null);
            }
        }
    }

    /** Adds a finding to the others, unless it is a failure: that is kept here, as its alert lists samples. */
    void report(Position at, Finding finding, List<Finding> others) {
        if (finding.failed()) {
            String analyte = requireNonNull(finding.about().analyte());
            failures(analyte).set(at, finding);
            reported.add(new Place(analyte, at));
            toRestate.add(new Place(analyte, at));
        } else {
            others.add(finding);
        }
    }

    /** Takes back a failure of an earlier evaluation. One of this evaluation stands: its run may have had another role. */
    void retract(String analyte, Position at) {
        if (analytes.contains(analyte)
                && !reported.contains(new Place(analyte, at))
                && failures(analyte).at(at).isPresent()) {
            failures(analyte).set(at, null);
            toRestate.add(new Place(analyte, at));
        }
    }

    /** Says that a sample's injection came or went here, so that the alerts which list it are stated again. */
    void touch(Position injection) {
        analytes.forEach(analyte ->
                failuresReaching(analyte, injection).forEach(it -> toRestate.add(new Place(analyte, it.getKey()))));
    }

    /** Whether the last outcome before an injection is a failure, that of the injection's own test aside. */
    boolean failedBefore(String analyte, Position injection, RunGroup test) {
        if (!analytes.contains(analyte)) {
            return false;
        }
        CheckpointSeries<Outcome> series = outcomes(analyte);
        return series.before(injection)
                .flatMap(last -> last.getKey().equals(test.first().position())
                        ? series.before(last.getKey())
                        : Optional.of(last))
                .filter(last -> last.getValue().failed())
                .isPresent();
    }

    /** Whether the next outcome is a failure that casts doubt on an injection. */
    boolean failsAfter(String analyte, Position injection, RunGroup test) {
        return analytes.contains(analyte)
                && failuresReaching(analyte, injection)
                        .findFirst()
                        .filter(failure -> !test.code()
                                .name()
                                .equals(doubted(analyte, failure.getKey(), failure.getValue())
                                        .passed()))
                        .isPresent();
    }

    /** Adds the failures, and returns where results may have gained or lost a flag. */
    RangeSet<Position> settle(LineRuns lineRuns, FactCollector collector) {
        for (Place place : toRestate) {
            CheckpointSeries<Finding> failures = failures(place.analyte());
            String owner = failures.name() + "@" + place.at().runId();
            collector.replace(owner);
            failures.at(place.at()).ifPresent(finding -> collector.add(owner, finding, affected(place, lineRuns)));
        }
        return changed;
    }

    private List<String> affected(Place place, LineRuns lineRuns) {
        return outcomes(place.analyte())
                .at(place.at())
                .filter(outcome -> outcome.reaches(place.at()))
                .map(outcome -> doubted(place.analyte(), place.at(), outcome))
                .map(it -> lineRuns.samplesIn(Range.open(it.since(), place.at())).stream()
                        .filter(sample -> !sample.equals(it.passed()))
                        .toList())
                .orElse(List.of());
    }

    /** What a failure casts doubt on: everything since a position, but the later injections of the sample that passed there. */
    private record Doubted(Position since, @Nullable String passed) {}

    private Doubted doubted(String analyte, Position at, Outcome failure) {
        CheckpointSeries<Outcome> series = outcomes(analyte);
        for (var last = series.before(at);
                last.isPresent() && failure.reaches(last.get().getKey());
                last = series.before(last.get().getKey())) {
            if (!last.get().getValue().failed()) {
                return new Doubted(last.get().getKey(), last.get().getValue().sample());
            }
        }
        return new Doubted(requireNonNull(failure.calibrated()), null);
    }

    /** Those that follow a position with no pass between, under its calibration. */
    private Stream<Map.Entry<Position, Outcome>> failuresReaching(String analyte, Position position) {
        return outcomes(analyte)
                .following(position)
                .takeWhile(next -> next.getValue().reaches(position));
    }

    private void set(String analyte, Position at, @Nullable Outcome outcome) {
        CheckpointSeries<Outcome> series = outcomes(analyte);
        List<Outcome> own = Stream.concat(Stream.ofNullable(outcome), series.at(at).stream())
                .toList();
        Optional<Map.Entry<Position, Outcome>> last = series.before(at);
        series.set(at, outcome);
        if (own.stream().anyMatch(Outcome::failed)
                || last.filter(it -> it.getValue().failed()).isPresent()) {
            changed.add(LineIntervals.between(
                    at, series.after(at).map(Map.Entry::getKey).orElse(null)));
        }
        own.forEach(it -> reopen(analyte, at, it, last));
        failuresReaching(analyte, at)
                .toList()
                .forEach(later -> reopen(analyte, later.getKey(), later.getValue(), last));
    }

    /** What a failure casts doubt on may have changed, though not before the outcome that came {@code last}. */
    private void reopen(String analyte, Position at, Outcome failure, Optional<Map.Entry<Position, Outcome>> last) {
        if (failure.reaches(at)) {
            toRestate.add(new Place(analyte, at));
            changed.add(Range.closedOpen(
                    last.map(Map.Entry::getKey).filter(failure::reaches).orElse(requireNonNull(failure.calibrated())),
                    at));
        }
    }

    private CheckpointSeries<Outcome> outcomes(String analyte) {
        return checkpoints.series("controls/" + analyte, Outcome.class);
    }

    private CheckpointSeries<Finding> failures(String analyte) {
        return checkpoints.series("failed-controls/" + analyte, Finding.class);
    }
}
