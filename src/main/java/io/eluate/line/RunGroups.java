package io.eluate.line;

import static java.util.Comparator.comparing;

import io.eluate.fact.Calibration;
import io.eluate.method.ControlSchedule;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Tells the uses of a code apart. Where each later one starts is noted, so that it stays as it was evaluated. */
final class RunGroups {

    /** A subject's uses, in order, before some changes and after them. */
    record Group(Subject subject, List<RunGroup> before, List<RunGroup> now) {
        List<RunGroup> stale() {
            return before.stream().filter(use -> !now.contains(use)).toList();
        }

        List<RunGroup> fresh() {
            return now.stream().filter(use -> !before.contains(use)).toList();
        }
    }

    private final Duration newTestAfter;
    private final CheckpointSeries<Boolean> starts;

    RunGroups(ControlSchedule schedule, Checkpoints checkpoints) {
        this.newTestAfter = schedule.newTestAfter();
        this.starts = checkpoints.series("uses", Boolean.class);
    }

    /** The use whose first run is nearest in time: the earlier of two that are equally near. */
    static Optional<RunGroup> nearest(List<RunGroup> uses, Run run) {
        return uses.stream()
                .min(comparing(use -> Duration.between(use.first().acquiredAt(), run.acquiredAt())
                        .abs()));
    }

    /** Of one subject's runs, in order, as they were last evaluated. */
    List<RunGroup> stored(List<Run> runs) {
        return split(runs, (use, run) -> starts.at(run.position()).isPresent());
    }

    /** Of one subject's runs, in order, as they should be. */
    List<RunGroup> due(List<Run> runs) {
        return split(runs, (use, run) -> switch (run.subject().kind()) {
            case SAMPLE -> isOver(newTestAfter, use.get(use.size() - 1), run);
            case CALIBRATION -> isOver(Calibration.SPAN, use.get(0), run);
            case TEST, RUN -> false;
        });
    }

    void note(List<Group> changed) {
        changed.forEach(group -> mark(group.stale(), null));
        changed.forEach(group -> mark(group.fresh(), true));
    }

    private void mark(List<RunGroup> uses, @Nullable Boolean start) {
        uses.stream()
                .filter(RunGroup::again)
                .forEach(use -> starts.set(use.first().position(), start));
    }

    private static boolean isOver(Duration span, Run earlier, Run later) {
        return later.position().at().isAfter(earlier.position().at().plus(span));
    }

    private static List<RunGroup> split(List<Run> runs, BiPredicate<List<Run>, Run> startsAnew) {
        var uses = new ArrayList<RunGroup>();
        int from = 0;
        for (int to = 1; to <= runs.size(); to++) {
            List<Run> use = runs.subList(from, to);
            if (to == runs.size() || startsAnew.test(use, runs.get(to))) {
                uses.add(new RunGroup(List.copyOf(use), from > 0));
                from = to;
            }
        }
        return uses;
    }
}
