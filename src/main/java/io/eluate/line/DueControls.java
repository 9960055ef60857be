package io.eluate.line;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Finding;
import io.eluate.run.Position;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts the samples since a line's last spike and its last control, where the laboratory has set how many there may be. */
final class DueControls {
    /** A sample's injection, the spike or control that is counted from, or maintenance. */
    record Input(Role role, String name) {}

    /**
     * What has come since.
     *
     * @param samples the first of them, up to the number that is allowed
     */
    record Count(List<String> samples, boolean maintained) {
        static final Count NONE = new Count(List.of(), false);
    }

    private record Counter(Role role, int allowed, IncrementalFold<Input, Count> fold)
            implements IncrementalFold.Folder<Input, Count> {
        boolean isDue(Count count, @Nullable String sample) {
            return count.maintained()
                    || (count.samples().size() >= allowed
                            && count.samples().stream().noneMatch(it -> it.equals(sample)));
        }

        @Override
        public Count step(Position at, Input input, Count before, List<Finding> findings) {
            if (input.role() != Role.SAMPLE) {
                return input.role() == role ? Count.NONE : new Count(List.of(), true);
            }
            return isDue(before, input.name()) || before.samples().contains(input.name())
                    ? before
                    : new Count(
                            Stream.concat(before.samples().stream(), Stream.of(input.name()))
                                    .toList(),
                            false);
        }
    }

    private final List<Counter> counters = new ArrayList<>();

    DueControls(ControlSchedule schedule, Checkpoints checkpoints) {
        count(Role.SPIKE, schedule.spikeEverySamples(), checkpoints);
        count(Role.CONTROL, schedule.controlEverySamples(), checkpoints);
    }

    /** Returns where a count has changed. */
    RangeSet<Position> settle(List<Duplicates.Move> moves) {
        RangeSet<Position> changed = TreeRangeSet.create();
        for (Counter counter : counters) {
            Set<Role> counted = Set.of(Role.SAMPLE, Role.MAINTENANCE, counter.role());
            for (Duplicates.Move move : moves) {
                Optional.ofNullable(move.before())
                        .ifPresent(run -> counter.fold().remove(run.position()));
                Optional.ofNullable(move.after())
                        .filter(run -> counted.contains(run.role()))
                        .ifPresent(run -> counter.fold()
                                .put(
                                        run.position(),
                                        new Input(run.role(), run.subject().name())));
            }
            changed.addAll(counter.fold().refold(counter));
        }
        return changed;
    }

    /** Those that should have come before this run. A spike or a control never waits for one. */
    Set<Role> before(Run run) {
        return run.role() == Role.SAMPLE ? at(run.position(), run.subject().name()) : Set.of();
    }

    /** Those that should come before this sample or, with null, before one that has not been injected yet. */
    Set<Role> at(Position position, @Nullable String sample) {
        return counters.stream()
                .filter(it -> it.isDue(it.fold().before(position), sample))
                .map(Counter::role)
                .collect(toSet());
    }

    private void count(Role role, @Nullable Integer allowed, Checkpoints checkpoints) {
        if (allowed != null) {
            counters.add(new Counter(
                    role, allowed, checkpoints.fold("due/" + role.code(), Input.class, Count.class, Count.NONE)));
        }
    }
}
