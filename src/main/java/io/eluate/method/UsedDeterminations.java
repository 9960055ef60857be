package io.eluate.method;

import io.eluate.fact.Determination.LeftOut;
import io.eluate.metrology.Acceptance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which of a sample's determinations gave its result.
 *
 * @param judged those that went to the replicate rule
 */
public record UsedDeterminations<T>(List<T> judged, List<T> deciding, List<T> later) {
    public static <T> UsedDeterminations<T> undecided(List<T> judged) {
        return new UsedDeterminations<>(judged, List.of(), List.of());
    }

    public static <T> UsedDeterminations<T> of(List<T> judged, Acceptance acceptance) {
        return acceptance instanceof Acceptance.Accepted accepted
                ? new UsedDeterminations<>(judged, accepted.deciding(judged), accepted.later(judged))
                : undecided(judged);
    }

    public boolean uses(T determination) {
        return deciding.contains(determination);
    }

    /** Why a usable determination is not used. */
    public @Nullable LeftOut leftOut(T determination) {
        if (uses(determination)) {
            return null;
        }
        if (!judged.contains(determination)) {
            return LeftOut.TOO_DILUTE;
        }
        if (deciding.isEmpty()) {
            return LeftOut.NO_RESULT_YET;
        }
        return later.contains(determination) ? LeftOut.AFTER_RESULT : LeftOut.FAILED_PAIR;
    }

    /** The determinations whose flags the entry takes. */
    public List<T> bearing() {
        return deciding.isEmpty() ? judged : deciding;
    }
}
