package io.eluate.method.externalstandard;

import com.google.common.collect.Sets;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
import io.eluate.method.PeakNaming;
import io.eluate.method.RunRules;
import io.eluate.method.suitability.ColumnTest;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Solution;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an external-standard method asks of a run. */
record ExternalStandardRunRules(ExternalStandardDefinition definition) implements RunRules {
    /** The analytes of a calibration solution give areas of much the same size. */
    private static final double LEAST_SHARE = 0.01;

    private static final Set<Role> ROLES =
            Sets.immutableEnumSet(EnumSet.complementOf(EnumSet.of(Role.REFERENCE, Role.TOTAL_FAT)));

    @Override
    public Set<Role> roles() {
        return definition.suitability() != null ? ROLES : Sets.difference(ROLES, Set.of(Role.SUITABILITY));
    }

    @Override
    public boolean assaysStock() {
        return definition.calibration().stock() != null;
    }

    @Override
    public boolean needsDeadTime() {
        return definition.suitability() != null && definition.suitability().needsDeadTime();
    }

    @Override
    public PeakNaming naming() {
        return new PeakNaming(
                Set.of(Role.CALIBRATION, Role.SUITABILITY),
                definition.determination().retentionTolerance().doubleValue(),
                LEAST_SHARE,
                null);
    }

    @Override
    public List<Problem> problems(Purpose purpose, List<Peak> peaks, PeakPaths paths) {
        if (purpose instanceof Purpose.Standard standard) {
            return unlistedLevel(standard.solution());
        }
        if (purpose instanceof Purpose.Suitability suitability) {
            return columnTest()
                    .map(test -> test.problems(suitability, peaks, paths))
                    .orElse(List.of());
        }
        return purpose instanceof Purpose.StabilityCheck check ? unlistedLevel(check.solution()) : List.of();
    }

    Optional<ColumnTest> columnTest() {
        return Optional.ofNullable(definition.suitability())
                .map(policy -> new ColumnTest(policy, definition.analytes()));
    }

    private List<Problem> unlistedLevel(Solution solution) {
        boolean listed = definition.analytes().stream()
                .anyMatch(analyte -> analyte.nominalAt(solution.level()).isPresent());
        return listed || !solution.concentrations().isEmpty()
                ? List.of()
                : List.of(new Problem(
                        "concentrations", RunProblem.UNLISTED_LEVEL.with(definition.id(), solution.level())));
    }
}
