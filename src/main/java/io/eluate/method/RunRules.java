package io.eluate.method;

import io.eluate.fact.Problem;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Step;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a method asks of a run, beyond what every run needs. */
public interface RunRules {
    Set<Role> roles();

    /** Reads the fields of a {@code sample} run. Null if one of them is unusable, which {@code fields} has then noted. */
    default @Nullable Purpose sample(String code, Fields fields) {
        return new Purpose.Sample(code, fields.preparation());
    }

    /** The field that gives a sample's concentration as injected. Empty where samples have a {@code preparation} instead. */
    default Optional<String> strengthField() {
        return Optional.empty();
    }

    /** Whether the run states a sum of areas, which must then be on the scale of its peaks. */
    default boolean statesTotalArea(Purpose purpose) {
        return false;
    }

    /** Fields that are valid, and yet have no effect in this run. */
    default List<String> unreadFields(Purpose purpose) {
        return List.of();
    }

    /** Whether a solution may have a {@code stock} assay. */
    default boolean assaysStock() {
        return false;
    }

    /** Whether a suitability run needs {@code deadTimeMin}. */
    default boolean needsDeadTime() {
        return false;
    }

    PeakNaming naming();

    /** The problems of a run whose fields are each valid: an unlisted level, a missing peak, a missing width. */
    List<Problem> problems(Purpose purpose, List<Peak> peaks, PeakPaths paths);

    /** Where a peak was in the input, such as {@code peaks[2]}. */
    @FunctionalInterface
    interface PeakPaths {
        String of(Peak peak);
    }

    /** A run's fields. One that is missing or malformed is noted as a problem of the run. */
    interface Fields {
        @Nullable
        Double positive(String name);

        @Nullable
        Double positiveIfPresent(String name);

        boolean flag(String name);

        List<Step> preparation();
    }
}
