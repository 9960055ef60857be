package io.eluate.gateway;

import io.eluate.run.Role;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds what the analyst says of an injection against what the instrument says, and against the rest of the sheet. */
final class Contradictions {
    private final InstrumentSetup setup;
    private final RunDraft draft;
    private final SequenceEntry entry;
    private final Role role;
    private final List<Objection> found = new ArrayList<>();

    private Contradictions(InstrumentSetup setup, RunDraft draft) {
        this.setup = setup;
        this.draft = draft;
        this.entry = draft.entry();
        this.role = entry.role().orElseThrow();
    }

    /** @param standardVolumes those of the calibration injections that have been sent, in µL */
    static List<Objection> of(
            RunDraft draft, @Nullable SequenceSheet sheet, InstrumentSetup setup, Supplier<Set<Double>> standardVolumes)
            throws UnusableInputException {
        var check = new Contradictions(setup, draft);
        if (sheet != null && check.entry.isRow()) {
            check.name(sheet);
        }
        check.volume();
        boolean ofSample = RunDrafter.OF_SAMPLES.contains(check.role);
        if (ofSample && setup.method().runRules().strengthField().isEmpty()) {
            check.dilution(Preparations.of(check.entry, setup.ratio()), standardVolumes);
        } else if (ofSample || check.role == Role.REFERENCE) {
            check.unappliedPreparation();
        } else if (check.role == Role.CALIBRATION || check.role == Role.CHECK) {
            check.unappliedPreparation();
            check.dilution(List.of(), standardVolumes);
        }
        return check.found;
    }

    private void name(SequenceSheet sheet) {
        sheet.names()
                .contradiction(draft.injection(), entry)
                .ifPresent(cause -> found.add(new Objection(Overrule.SAMPLE_NAME, cause + "; correct the rows")));
    }

    private void volume() {
        Double own = draft.injection().header().injectionUl();
        Double counted = draft.injectionUl();
        if (own != null && counted != null && !Preparations.isNear(own, counted)) {
            found.add(new Objection(
                    Overrule.VOLUME,
                    "states a volume of %s µL, and %s gives %s; correct or clear that cell"
                            .formatted(shown(own), entry.origin(), shown(counted))));
        }
    }

    private void unappliedPreparation() {
        boolean undiluted;
        try {
            List<Step> steps = Preparations.of(entry, setup.ratio());
            undiluted = Step.dilution(steps) == 1;
        } catch (UnusableInputException unreadable) {
            undiluted = false;
        }
        if (!undiluted) {
            String cells = String.join(", ", entry.preparationCells());
            found.add(new Objection(
                    Overrule.PREPARATION,
                    "%s gives the preparation '%s', which is never applied to a %s run; clear it, and give the concentration as injected under '%s'"
                            .formatted(
                                    entry.origin(),
                                    cells,
                                    role.code(),
                                    setup.method().runRules().strengthField().orElse("concentration"))));
        }
    }

    private void dilution(List<Step> steps, Supplier<Set<Double>> standardVolumes) {
        if (entry.methodsDilution() != null) {
            methodsDilution(steps);
            return;
        }
        double whole = Step.dilution(steps);
        Double stated = draft.injection().header().dilution();
        // 1 is what the software holds when nobody has typed a dilution.
        if (stated != null
                && stated != 1
                && !Preparations.isNear(stated, whole)
                && !leavesOutSmallerInjection(stated, steps, standardVolumes.get())) {
            found.add(new Objection(
                    Overrule.DILUTION,
                    "states a dilution of %s, and %s comes to %s; correct the %s, or the file"
                            .formatted(
                                    shown(stated),
                                    entry.origin(),
                                    shown(whole),
                                    RunDrafter.OF_SAMPLES.contains(role)
                                            ? "preparation"
                                            : "standard's concentration")));
        }
        if (!entry.isRow() && RunDrafter.OF_SAMPLES.contains(role)) {
            NamedDilution.contradicting(draft.injection().sampleName(), steps, setup.ratio())
                    .ifPresent(named -> found.add(new Objection(
                            Overrule.DILUTION,
                            "has a dilution of %s in its name, and %s comes to %s; give it a row, or a pattern with {dilution}"
                                    .formatted(shown(named), entry.origin(), shown(whole)))));
        }
    }

    /** It stands for many injections, so it yields to whatever is said of this one. */
    private void methodsDilution(List<Step> steps) {
        String advice = "the method's sequence gives it %s; write its preparation in %s"
                .formatted(entry.methodsDilution(), entry.origin());
        Double stated = draft.injection().header().dilution();
        if (stated != null && stated != 1 && !Preparations.isNear(stated, Step.dilution(steps))) {
            found.add(new Objection(
                    Overrule.DILUTION, "states a dilution of %s, and %s".formatted(shown(stated), advice)));
        }
        entry.names().stream()
                .flatMap(name -> NamedDilution.contradicting(name, steps, setup.ratio()).stream())
                .findFirst()
                .ifPresent(named -> found.add(new Objection(
                        Overrule.DILUTION,
                        "has a dilution of %s in its name, and %s".formatted(shown(named), advice))));
    }

    /** A factor that makes up for a smaller injection [GOST 33277, 8.4] is no part of the dilution that the file states. */
    private boolean leavesOutSmallerInjection(double stated, List<Step> steps, Set<Double> standardVolumes) {
        double rest = Step.dilution(steps) / stated;
        if (steps.stream()
                .noneMatch(step -> step instanceof Step.ByFactor && Preparations.isNear(step.factor(), rest))) {
            return false;
        }
        Double volume = draft.injectionUl();
        if (volume == null) {
            return Preparations.isNear(rest, 2);
        }
        return standardVolumes.isEmpty()
                || standardVolumes.stream().anyMatch(full -> Preparations.isNear(full / volume, rest));
    }

    private static String shown(double figure) {
        return Double.isFinite(figure)
                ? new BigDecimal(figure, new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : "nothing";
    }
}
