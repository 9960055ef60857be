package io.eluate.line;

import com.google.common.collect.Range;
import io.eluate.run.Position;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of one line from before the runs now being evaluated. Only a run's highest revision is here, and only
 * if that is not excluded. Every question must be answerable from an index, whatever the length of the history.
 */
public interface LineHistory {
    /** A line with no past. */
    LineHistory EMPTY = new LineHistory() {
        @Override
        public List<Run> runsOf(Set<Subject> subjects) {
            return List.of();
        }

        @Override
        public List<Run> runsAt(Set<Instant> times) {
            return List.of();
        }

        @Override
        public Map<Position, String> sampleInjectionsIn(Range<Position> window) {
            return Map.of();
        }

        @Override
        public Set<String> spikesOf(Set<String> samples) {
            return Set.of();
        }

        @Override
        public Page page(String track, Position around, int size) {
            return new Page(List.of(), List.of());
        }
    };

    /** In any order. */
    List<Run> runsOf(Set<Subject> subjects);

    /** The runs acquired at these very times, in any order. */
    List<Run> runsAt(Set<Instant> times);

    /** The sample of each injection, not weighing, in the window. It has a lower end, and may have no upper. */
    Map<Position, String> sampleInjectionsIn(Range<Position> window);

    /** The samples with a run whose {@code spikeOf} is one of these. */
    Set<String> spikesOf(Set<String> samples);

    Page page(String track, Position around, int size);

    /**
     * A stretch of a series of checkpoints.
     *
     * @param before its last checkpoint before the position, if there is one
     * @param from its first checkpoints at or after the position, in order: as many as were asked for, unless it ends
     */
    record Page(List<Checkpoint> before, List<Checkpoint> from) {}
}
