package io.eluate.method;

import io.eluate.run.Position;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How one analyte's calibration has fared in its stability checks.
 *
 * @param since its last passed check, or its start
 * @param failing the levels whose last check failed
 * @param passed when each level last passed
 */
public record Stability(Position since, List<Integer> failing, boolean voided, Map<Integer, Instant> passed) {
    static Stability fresh(Position start) {
        return new Stability(start, List.of(), false, Map.of());
    }

    public boolean holdsResults() {
        return voided || !failing.isEmpty();
    }

    public Stability pass(int level, Position at) {
        var times = new HashMap<>(passed);
        times.put(level, at.at());
        return new Stability(
                at, failing.stream().filter(other -> other != level).toList(), voided, times);
    }

    /** A second failure in a row at one level voids the calibration, if the first did not. */
    public Stability fail(int level, boolean firstFailureVoids) {
        List<Integer> levels = Stream.concat(failing.stream(), Stream.of(level))
                .distinct()
                .sorted()
                .toList();
        return new Stability(since, levels, voided || firstFailureVoids || failing.contains(level), passed);
    }
}
