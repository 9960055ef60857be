package io.eluate.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.run.Position;
import io.eluate.run.Run;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one analyte's calibration has fared in its stability checks.
 *
 * @param since its last passed check, or its start
 * @param failing the levels whose last check failed
 * @param passed when each level last passed
 * @param failure what holds its results
 * @param flags those that its last check gives the results that follow
 */
public record CalibrationStability(
        Position since,
        List<Integer> failing,
        boolean voided,
        Map<Integer, Instant> passed,
        @Nullable Diagnosis failure,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<Flag> flags) {

    static CalibrationStability fresh(Position start) {
        return new CalibrationStability(start, List.of(), false, Map.of(), null, List.of());
    }

    public boolean holdsResults() {
        return voided || !failing.isEmpty();
    }

    public CalibrationStability pass(int level, Run check) {
        var times = new HashMap<>(passed);
        times.put(level, check.position().at());
        List<Integer> levels = failing.stream().filter(other -> other != level).toList();
        Diagnosis left = voided || !failing.contains(level)
                ? failure
                : levels.isEmpty() ? null : Fault.CHECK_FAILED.diagnosis().atLevels(levels);
        return new CalibrationStability(check.position(), levels, voided, times, left, RunSlips.flags(List.of(check)));
    }

    /** A second failure in a row at one level voids the calibration, if the first did not. */
    public CalibrationStability fail(int level, Run check, boolean firstFailureVoids) {
        List<Integer> levels = Stream.concat(failing.stream(), Stream.of(level))
                .distinct()
                .sorted()
                .toList();
        boolean voids = firstFailureVoids || failing.contains(level);
        Diagnosis now =
                (voids ? Fault.VOIDED_BY_CHECK : Fault.CHECK_FAILED).in(check).atLevels(levels);
        return new CalibrationStability(
                since, levels, voided || voids, passed, voided ? failure : now, RunSlips.flags(List.of(check)));
    }

    public CalibrationStability voidedBy(String control) {
        return voided
                ? this
                : new CalibrationStability(
                        since,
                        failing,
                        true,
                        passed,
                        Fault.VOIDED_BY_CONTROL.diagnosis().of(control),
                        flags);
    }

    /** Why it holds results. A stored state may not name its check. */
    Diagnosis diagnosis() {
        return failure != null
                ? failure
                : (voided ? Fault.VOIDED_BY_CHECK : Fault.CHECK_FAILED)
                        .diagnosis()
                        .atLevels(failing);
    }
}
