package io.eluate.method;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.run.Role;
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
 * @param overdueHolds which of the overdue flags hold results, instead of flagging them
 * @param closingCheck whether a result waits for the check that follows it
 * @param spikeEverySamples how many samples may follow a spike; likewise {@code controlEverySamples}
 * @param failedControlHolds whether a spike or a control that calls for action voids the calibration
 * @param newTestAfterHours the pause after which a sample's code starts a new test
 */
public record ControlSchedule(
        @Nullable Integer checkEveryHours,
        List<Integer> checkLevels,
        @Nullable Integer suitabilityEveryDays,
        boolean suitabilityAfterMaintenance,
        List<Flag> overdueHolds,
        @Nullable Boolean closingCheck,
        @Nullable Integer spikeEverySamples,
        @Nullable Integer controlEverySamples,
        @Nullable Boolean failedControlHolds,
        @Nullable Integer newTestAfterHours) {

    private static final int NEW_TEST_AFTER_HOURS = 720;

    public boolean needsClosingCheck() {
        return Boolean.TRUE.equals(closingCheck);
    }

    public boolean voidsOnFailedControl() {
        return Boolean.TRUE.equals(failedControlHolds);
    }

    public Duration newTestAfter() {
        return Duration.ofHours(requireNonNullElse(newTestAfterHours, NEW_TEST_AFTER_HOURS));
    }

    /** When the analyte's calibration must next be checked, if the method has an interval. */
    public Optional<Instant> checkDue(LineConditions conditions, String analyte) {
        AnalyteResponse response = conditions.governing().get(analyte);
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
    public Optional<Instant> testDue(ColumnState column) {
        return suitabilityEveryDays == null || column.lastTested() == null
                ? Optional.empty()
                : Optional.of(column.lastTested().plus(Duration.ofDays(suitabilityEveryDays)));
    }

    public boolean testOverdue(ColumnState column, Instant at) {
        return (suitabilityAfterMaintenance && !column.testedSinceMaintenance())
                || (suitabilityEveryDays != null
                        && testDue(column).map(at::isAfter).orElse(true));
    }

    /** {@code due} are those of a spike and a control that should have come first. */
    public Set<Flag> overdue(LineConditions conditions, String analyte, Instant at, Set<Role> due) {
        var flags = EnumSet.noneOf(Flag.class);
        if (testOverdue(conditions.column(), at)) {
            flags.add(Flag.SUITABILITY_OVERDUE);
        }
        if (checkDue(conditions, analyte).filter(at::isAfter).isPresent()) {
            flags.add(Flag.CHECK_OVERDUE);
        }
        if (!due.isEmpty()) {
            flags.add(Flag.CONTROL_OVERDUE);
        }
        return flags;
    }

    /** As {@link LineConditions#hold}, and then whatever is overdue and set to hold. */
    public Optional<Diagnosis> hold(LineConditions conditions, String analyte, Instant at, Set<Role> due) {
        return conditions
                .hold(analyte, at)
                .or(() -> overdueHolds.isEmpty()
                        ? Optional.empty()
                        : overdue(conditions, analyte, at, due).stream()
                                .filter(overdueHolds::contains)
                                .findFirst()
                                .map(flag -> fault(flag, due).diagnosis()));
    }

    private static Fault fault(Flag overdue, Set<Role> due) {
        return switch (overdue) {
            case SUITABILITY_OVERDUE -> Fault.TEST_DUE;
            case CHECK_OVERDUE -> Fault.CHECK_DUE;
            default -> due.contains(Role.SPIKE) ? Fault.SPIKE_DUE : Fault.CONTROL_DUE;
        };
    }
}
