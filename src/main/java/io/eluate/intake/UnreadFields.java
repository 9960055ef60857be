package io.eluate.intake;

import io.eluate.method.Method;
import io.eluate.method.Spelling;
import io.eluate.metrology.Decimals;
import io.eluate.run.Acquisition;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that were plainly meant to bear on a result, and don't. A sender may add fields of its own, so these
 * can't get a run rejected.
 */
final class UnreadFields {
    private static final int MOST = 10;

    /** A dilution is typed with a few digits. */
    private static final double SAME = 0.01;

    /** Optional, so that a slip in the name leaves a default in force. */
    private static final List<String> OF_RUN = List.of(
            "concentrations",
            "stock",
            "excluded",
            "totalTagArea",
            "injectionUl",
            "areaUnit",
            "interrupted",
            "covers",
            "excludedAnalytes",
            "certifiedUncertainty",
            PeakEditReader.FIELD);

    /** Likewise, to a method that has internal standards. */
    private static final List<String> WITH_INTERNAL_STANDARDS = List.of("internalStandards");

    private static final List<String> OF_PEAK = List.of("name", "retentionMin", "wavelengthNm");
    private static final List<String> OF_STEP = List.of("aliquotMl", "flaskMl", "sampleG", "totalG", "factor");

    /** What other software calls them. */
    private static final Map<String, String> OTHER_WORDS = Map.of(
            "injectionvolume",
            "injectionUl",
            "wavelength",
            "wavelengthNm",
            "retentiontime",
            "retentionMin",
            "rt",
            "retentionMin",
            "dilution",
            "factor");

    /** Most keys are these, and need no spelling compared. */
    private static final Set<String> USUAL = Set.of(
            "runId",
            "instrument",
            "method",
            "acquiredAt",
            "role",
            "sample",
            "preparation",
            "peaks",
            "calibration",
            "level",
            "revision",
            "operator",
            "notes",
            "labels",
            "file",
            "signals",
            "area",
            "height",
            "widthHalfMin",
            "widthBaseMin",
            "leftTenthMin",
            "rightTenthMin",
            "deadTimeMin",
            "sampleMgPerMl",
            "cholestaneMgPerMl",
            "spikeOf",
            "added",
            "material",
            "certified");

    private UnreadFields() {}

    /** As paths, in alphabetical order. */
    static List<String> in(JsonField run, Purpose purpose, List<Peak> peaks, Acquisition acquisition, Method method) {
        JsonField quiet = run.ignoringProblems();
        var unread = new TreeSet<>(misspelt(quiet, OF_RUN));
        if (!method.definition().internalStandards().isEmpty()) {
            unread.addAll(misspelt(quiet, WITH_INTERNAL_STANDARDS));
        }
        if (purpose.role() != Role.CALIBRATION && quiet.get("excludedAnalytes").size() > 0) {
            unread.add("excludedAnalytes");
        }
        inFirstOf(quiet.get("peaks"), OF_PEAK, unread);
        if (purpose instanceof Purpose.Prepared prepared) {
            unread.addAll(dropped(quiet.get("peaks"), peaks, method));
            inFirstOf(quiet.get("preparation"), OF_STEP, unread);
            unread.addAll(otherDilutions(quiet, prepared.preparation()));
            if (contradicts(acquisition.dilution(), prepared.preparation())
                    && !acquisition.overruled().contains("dilution")) {
                unread.add("file.dilution");
            }
        } else if (purpose.role() == Role.CALIBRATION || purpose.role() == Role.CHECK) {
            unread.addAll(otherDilutions(quiet, List.of()));
            if (dilutes(quiet.get("preparation"))) {
                unread.add(Run.PREPARATION);
            }
        }
        if (purpose.role() == Role.SAMPLE) {
            Stream.of("added", "certified")
                    .filter(key -> quiet.get(key).size() > 0)
                    .forEach(unread::add);
        }
        unread.addAll(method.runRules().unreadFields(purpose));
        return unread.stream().map(SenderText::storable).toList();
    }

    /** Peaks that are all that the run shows of an analyte, and don't count: for their wavelength, or for an area of 0 beside a height. */
    private static List<String> dropped(JsonField stated, List<Peak> counting, Method method) {
        if (stated.size() == counting.size()) {
            return List.of();
        }
        var paths = new ArrayList<String>();
        for (JsonField peak : stated.itemsIfAny()) {
            boolean lost = Optional.ofNullable(peak.get("name").optional(JsonField::text))
                    .flatMap(method::compoundNamed)
                    .filter(compound ->
                            counting.stream().noneMatch(it -> compound.id().equals(it.analyte())))
                    .isPresent();
            if (lost && PeakReader.figure(peak, "area") != null) {
                paths.add(peak.get("wavelengthNm").path());
            } else if (lost && PeakReader.figure(peak, "height") != null) {
                paths.add(peak.get("height").path());
            }
        }
        return paths.subList(0, Math.min(paths.size(), MOST));
    }

    /** One slip is usually in every item of a list. */
    private static void inFirstOf(JsonField list, List<String> known, Set<String> unread) {
        list.itemsIfAny().stream()
                .map(item -> misspelt(item, known))
                .filter(paths -> !paths.isEmpty())
                .findFirst()
                .ifPresent(unread::addAll);
    }

    private static List<String> misspelt(JsonField object, List<String> known) {
        var paths = new ArrayList<String>();
        for (String key : object.keys()) {
            if (!USUAL.contains(key) && !known.contains(key) && object.get(key).isPresent()) {
                String meant = OTHER_WORDS.getOrDefault(Spelling.bare(key), key);
                if (known.stream()
                        .anyMatch(field -> Spelling.isSlip(meant, field)
                                && !object.get(field).isPresent())) {
                    paths.add(object.get(key).path());
                }
            }
        }
        return paths.subList(0, Math.min(paths.size(), MOST));
    }

    private static List<String> otherDilutions(JsonField run, List<Step> applied) {
        return run.keys().stream()
                .filter(key -> !USUAL.contains(key) && Spelling.bare(key).contains("dilution"))
                .filter(key -> contradicts(run.get(key).optional(JsonField::positive), applied))
                .limit(MOST)
                .toList();
    }

    /** 1 is what software holds when nobody has typed a dilution. A stated one may leave out the factor of a smaller injection. */
    private static boolean contradicts(@Nullable Double stated, List<Step> applied) {
        double whole = Step.dilution(applied);
        Stream<Double> withoutAFactor =
                applied.stream().filter(Step.ByFactor.class::isInstance).map(step -> whole / step.factor());
        return stated != null
                && Stream.concat(Stream.of(1.0, whole), withoutAFactor)
                        .noneMatch(it -> Math.abs(stated / it - 1) <= SAME);
    }

    /** What can't be read as steps may dilute too. */
    private static boolean dilutes(JsonField preparation) {
        if (!preparation.isPresent()) {
            return false;
        }
        JsonField steps = preparation.ignoringProblems();
        double factor = Step.dilution(PreparationReader.read(steps));
        return steps.problems().count() > 0 || Decimals.of(factor).compareTo(BigDecimal.ONE) != 0;
    }
}
