package io.eluate.line;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Failed stability checks, each with the stretch of results before it that it puts in doubt. */
final class FailedChecks {
    /** It has no finding where another analyte failed for all. */
    record Doubt(Position since, @Nullable Finding finding) {}

    private record Place(String analyte, Position at) {}

    private final List<String> analytes;
    private final Checkpoints checkpoints;
    private final Set<Place> toRestate = new LinkedHashSet<>();
    private final RangeSet<Position> changed = TreeRangeSet.create();

    FailedChecks(List<String> analytes, Checkpoints checkpoints) {
        this.analytes = analytes;
        this.checkpoints = checkpoints;
    }

    void raise(String analyte, Position since, Position at, @Nullable Finding finding) {
        series(analyte).set(at, new Doubt(since, finding));
        note(analyte, since, at);
    }

    void clear(Position at) {
        for (String analyte : analytes) {
            series(analyte).at(at).ifPresent(doubt -> note(analyte, doubt.since(), at));
            series(analyte).set(at, null);
        }
    }

    /** Says that a sample's injection came or went here, so that the alerts which list it are stated again. */
    void touch(Position injection) {
        for (String analyte : analytes) {
            for (var failed = covering(analyte, injection, injection);
                    failed.isPresent();
                    failed = covering(analyte, injection, failed.get())) {
                toRestate.add(new Place(analyte, failed.get()));
            }
        }
    }

    boolean cover(String analyte, Position injection) {
        return analytes.contains(analyte)
                && covering(analyte, injection, injection).isPresent();
    }

    /** Adds the alerts, and returns where results may have gained or lost the flag. */
    RangeSet<Position> settle(LineRuns lineRuns, FactCollector collector) {
        for (Place place : toRestate) {
            CheckpointSeries<Doubt> series = series(place.analyte());
            String owner = series.name() + "@" + place.at().runId();
            collector.replace(owner);
            series.at(place.at()).ifPresent(doubt -> {
                if (doubt.finding() != null) {
                    collector.add(owner, doubt.finding(), lineRuns.samplesIn(Range.open(doubt.since(), place.at())));
                }
            });
        }
        return changed;
    }

    /** The next failed check after a position, if it reaches back to the injection. No later one reaches further. */
    private Optional<Position> covering(String analyte, Position injection, Position after) {
        return series(analyte)
                .after(after)
                .filter(next -> next.getValue().since().compareTo(injection) < 0)
                .map(Map.Entry::getKey);
    }

    private void note(String analyte, Position since, Position at) {
        toRestate.add(new Place(analyte, at));
        changed.add(Range.open(since, at));
    }

    private CheckpointSeries<Doubt> series(String analyte) {
        return checkpoints.series("doubts/" + analyte, Doubt.class);
    }
}
