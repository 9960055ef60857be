package io.eluate.method.cocoa;

import static io.eluate.method.cocoa.CocoaDefinition.CHOLESTANE;
import static io.eluate.method.cocoa.CocoaDefinition.PSB;

import com.google.common.collect.Sets;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
import io.eluate.method.PeakNaming;
import io.eluate.method.RunRules;
import io.eluate.method.suitability.ColumnTest;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the cocoa method asks of a run. */
record CocoaRunRules(CocoaDefinition definition) implements RunRules {
    /** Neighbouring TAGs elute little over 1 % apart, and PSB may be a thousandth of POS. */
    private static final PeakNaming NAMING = new PeakNaming(
            Set.of(Role.CALIBRATION, Role.REFERENCE, Role.SUITABILITY, Role.SAMPLE),
            1,
            0,
            new PeakNaming.Front(CocoaDefinition.SOLVENT, CHOLESTANE));

    private static final String STRENGTH = "sampleMgPerMl";

    private static final Set<Role> ROLES =
            Sets.immutableEnumSet(EnumSet.complementOf(EnumSet.of(Role.CHECK, Role.SPIKE, Role.CONTROL)));

    @Override
    public Set<Role> roles() {
        return ROLES;
    }

    @Override
    public @Nullable Purpose sample(String code, Fields fields) {
        Double fat = fields.positive(STRENGTH);
        Double cholestane = fields.positive("cholestaneMgPerMl");
        Double totalTagArea = fields.positiveIfPresent("totalTagArea");
        boolean milkFree = fields.flag("milkFree");
        return fat == null || cholestane == null
                ? null
                : new Purpose.Fat(code, fat, cholestane, totalTagArea, milkFree);
    }

    @Override
    public Optional<String> strengthField() {
        return Optional.of(STRENGTH);
    }

    @Override
    public boolean statesTotalArea(Purpose purpose) {
        return (purpose instanceof Purpose.Fat fat && fat.totalTagArea() != null)
                || (purpose instanceof Purpose.Reference reference && reference.totalTagArea() != null);
    }

    /** One concentration of the two gives no ratio. */
    @Override
    public List<String> unreadFields(Purpose purpose) {
        var unread = new ArrayList<String>();
        if (purpose instanceof Purpose.Standard standard) {
            if (standard.solution().concentrations().size() == 1) {
                unread.add("concentrations");
            }
            if (!standard.excludedAnalytes().isEmpty()) {
                unread.add("excludedAnalytes");
            }
        }
        return unread;
    }

    @Override
    public boolean needsDeadTime() {
        return definition.suitability().needsDeadTime();
    }

    @Override
    public PeakNaming naming() {
        return NAMING;
    }

    @Override
    public List<Problem> problems(Purpose purpose, List<Peak> peaks, PeakPaths paths) {
        var problems = new ArrayList<Problem>();
        if (purpose instanceof Purpose.Standard standard) {
            missing(List.of(PSB, CHOLESTANE), peaks).ifPresent(problems::add);
            if (ResponseFactors.ratio(definition, standard.solution()).isEmpty()) {
                problems.add(new Problem(
                        "concentrations",
                        RunProblem.UNLISTED_RATIO.with(
                                definition.id(), standard.solution().level())));
            }
        } else if (purpose instanceof Purpose.Reference reference) {
            missing(definition.tagIds(), peaks).ifPresent(problems::add);
            shortSum(reference.totalTagArea(), peaks).ifPresent(problems::add);
        } else if (purpose instanceof Purpose.Fat fat) {
            shortSum(fat.totalTagArea(), peaks).ifPresent(problems::add);
        } else if (purpose instanceof Purpose.Suitability suitability) {
            problems.addAll(columnTest().problems(suitability, peaks, paths));
        }
        return problems;
    }

    ColumnTest columnTest() {
        return new ColumnTest(definition.suitability(), definition.peaks());
    }

    private static Optional<Problem> missing(List<String> needed, List<Peak> peaks) {
        List<String> absent = needed.stream()
                .filter(id -> peaks.stream().noneMatch(peak -> id.equals(peak.analyte())))
                .toList();
        return absent.isEmpty()
                ? Optional.empty()
                : Optional.of(new Problem("peaks", RunProblem.NO_FACTOR_PEAKS.with(absent)));
    }

    private static Optional<Problem> shortSum(@Nullable Double stated, List<Peak> peaks) {
        return stated != null || peaks.stream().anyMatch(peak -> peak.analyte() == null)
                ? Optional.empty()
                : Optional.of(new Problem("totalTagArea", RunProblem.NO_TOTAL_AREA.with()));
    }
}
