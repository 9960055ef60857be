package io.eluate.fact;

import io.eluate.run.Run;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a result, with what was known when it was issued.
 *
 * @param earlier the revisions before it, oldest first
 * @param supersededAt when the next revision was issued
 * @param runs every revision, by then, of each run that was ever this sample's
 * @param calibrations those that its determinations were read from
 */
public record ResultEvidence(
        Edition edition,
        List<Edition> earlier,
        @Nullable Instant supersededAt,
        List<Run> runs,
        List<Calibration> calibrations) {

    /** {@code causes} are the line's runs in the batch that brought it. */
    public record Edition(Published<Result> fact, Instant issuedAt, List<Run> causes) {
        public Result result() {
            return fact.content();
        }

        /** Whether it could be released while it was the newest. */
        public boolean wasFinal() {
            return !fact.withdrawn() && result().releasable();
        }
    }

    public Result result() {
        return edition.result();
    }

    public boolean withdrawn() {
        return edition.fact().withdrawn();
    }

    public boolean releasable() {
        return supersededAt == null && edition.wasFinal();
    }
}
