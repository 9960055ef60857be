package io.eluate.method;

import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        List<Flag> overdueHolds) {

    /** When the analyte's calibration must next be checked, if the method has an interval. */
    public Optional<Instant> checkDue(Conditions conditions, String analyte) {
        Response response = conditions.governing().get(analyte);
        if (checkEveryHours == null || response == null) {
            return Optional.empty();
        }
        Instant vouched = conditions.stability(analyte).passed().entrySet().stream()
                .filter(pass -> checkLevels.isEmpty() || checkLevels.contains(pass.getKey()))
                .map(Map.Entry::getValue)
                .sorted(Comparator.reverseOrder())
                .skip(checkLevels.isEmpty() ? 1 : checkLevels.size() - 1L)
                .findFirst()
                .orElse(response.start().at());
        return Optional.of(vouched.plus(Duration.ofHours(checkEveryHours)));
    }

    /** When the column must next be tested, if the method has an interval and it has been tested before. */
    public Optional<Instant> testDue(Column column) {
        return suitabilityEveryDays == null || column.lastTested() == null
                ? Optional.empty()
                : Optional.of(column.lastTested().plus(Duration.ofDays(suitabilityEveryDays)));
    }

    public boolean testOverdue(Column column, Instant at) {
        return (suitabilityAfterMaintenance && !column.testedSinceMaintenance())
                || (suitabilityEveryDays != null
                        && testDue(column).map(at::isAfter).orElse(true));
    }

    public Set<Flag> overdue(Conditions conditions, String analyte, Instant at) {
        var flags = EnumSet.noneOf(Flag.class);
        if (testOverdue(conditions.column(), at)) {
            flags.add(Flag.SUITABILITY_OVERDUE);
        }
        if (checkDue(conditions, analyte).filter(at::isAfter).isPresent()) {
            flags.add(Flag.CHECK_OVERDUE);
        }
        return flags;
    }

    /** As {@link Conditions#hold}, and then whatever is overdue and set to hold. */
    public Optional<Reason> hold(Conditions conditions, String analyte, Instant at) {
        return conditions
                .hold(analyte, at)
                .or(() -> overdueHolds.isEmpty()
                        ? Optional.empty()
                        : overdue(conditions, analyte, at).stream()
                                .filter(overdueHolds::contains)
                                .findFirst()
                                .map(flag -> Reason.valueOf(flag.name())));
    }
}
