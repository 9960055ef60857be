package io.eluate.method;

import io.eluate.fact.Flag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a line's control checks fall due.
 *
 * @param checkEveryHours how long a calibration, or passed checks at two levels, vouch for the line
 * @param checkLevels the levels that must both pass; any two if empty
 * @param overdueHolds which of {@code check-overdue} and {@code suitability-overdue} hold results, instead of flagging them
 */
public record Schedule(
        @Nullable Integer checkEveryHours,
        List<Integer> checkLevels,
        @Nullable Integer suitabilityEveryDays,
        boolean suitabilityAfterMaintenance,
        List<Flag> overdueHolds) {}
