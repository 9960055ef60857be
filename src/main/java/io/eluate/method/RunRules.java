package io.eluate.method;

import io.eluate.fact.Problem;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import java.util.List;
import java.util.Set;

/** What a method asks of a run, beyond what every run needs. */
public interface RunRules {
    Set<Role> roles();

    /** Whether a {@code sample} is a chocolate's fat, with concentrations in place of a preparation. */
    boolean injectsFat();

    /** Whether a solution may have a {@code stock} assay. */
    boolean assaysStock();

    /** Whether a suitability run needs {@code deadTimeMin}. */
    boolean needsDeadTime();

    PeakNaming naming();

    /** The problems of a run whose fields are each valid: an unlisted level, a missing peak, a missing width. */
    List<Problem> problems(Purpose purpose, List<Peak> peaks, PeakPaths paths);

    /** Where a peak was in the input, such as {@code peaks[2]}. */
    @FunctionalInterface
    interface PeakPaths {
        String of(Peak peak);
    }
}
