package io.eluate.method.externalstandard;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.eluate.fact.Determination;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.EntryVerdict;
import io.eluate.method.Finding;
import io.eluate.method.Injection;
import io.eluate.method.SampleAssessment;
import io.eluate.method.UsedDeterminations;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.Decimals;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * A sample's parallel determinations of one analyte, and the entry that they make. Unusable injections are set aside first, then
 * those that were too dilute, and only the rest go to the {@link ResultRule}.
 */
final class ParallelDeterminations {
    /** In %, where the method has no r. */
    private static final BigDecimal WIDE_SPREAD = BigDecimal.valueOf(20);

    private final ExternalStandardDefinition definition;
    private final Analyte analyte;
    private final ResultRule rule;
    private final boolean byMean;
    private final List<InjectionReading> readings;
    private final List<Finding> findings = new ArrayList<>();
    private UsedDeterminations<InjectionReading> selection;
    private final EntryVerdict verdict;

    ParallelDeterminations(ExternalStandardDefinition definition, Analyte analyte, List<InjectionReading> readings) {
        this.definition = definition;
        this.analyte = analyte;
        this.rule = new ResultRule(definition, analyte);
        this.byMean = definition.result().replicates() == ExternalStandardDefinition.Replicates.MEAN;
        this.readings = readings;

        this.selection = UsedDeterminations.undecided(withoutTooDilute(readings.stream()
                .filter(reading -> reading.unusable().isEmpty())
                .toList()));
        this.verdict = judge(selection.judged());
    }

    ResultEntry entry() {
        var flags = EnumSet.noneOf(Flag.class);
        selection.bearing().forEach(reading -> flags.addAll(reading.flags()));
        if (verdict instanceof EntryVerdict.NotFinal && readings.stream().anyMatch(InjectionReading::isTooUncertain)) {
            flags.add(Flag.UNCERTAIN_INTEGRATION);
        }
        if (Injection.apart(runs(selection.deciding()))) {
            flags.add(Flag.REPLICATES_APART);
        }
        if (verdict instanceof EntryVerdict.Reported reported && singlePointDiffers(reported.value())) {
            flags.add(Flag.SINGLE_POINT_DIFFERS);
        }
        if (spreadsWidely(selection.deciding())) {
            flags.add(Flag.WIDE_SPREAD);
        }
        List<Determination> listed =
                readings.stream().map(reading -> reading.listed(selection)).toList();
        return verdict.entry(analyte.id(), definition.cite(definition.result().clause()), flags, listed);
    }

    List<Finding> findings() {
        return findings;
    }

    /** The point for the repeatability chart, where the first pair was held against r. */
    Optional<SampleAssessment.FirstPair> firstPair() {
        List<InjectionReading> judged = selection.judged();
        if (byMean || judged.size() < 2 || mixesUnits(judged) || ResultRule.underLowerLimit(judged.subList(0, 2))) {
            return Optional.empty();
        }
        List<BigDecimal> pair = ResultRule.values(judged.subList(0, 2));
        return analyte.precisionAt(Decimals.mean(pair))
                .withinLaboratory()
                .map(sigma -> new SampleAssessment.FirstPair(
                        analyte.id(), judged.get(1).run(), Decimals.inSigmas(pair, sigma)));
    }

    private boolean spreadsWidely(List<InjectionReading> deciding) {
        return deciding.size() > 1
                && analyte.precisionAt(Decimals.mean(ResultRule.values(deciding)))
                        .repeatabilityLimit()
                        .isEmpty()
                && Decimals.above(ResultRule.spread(deciding, Worksheet.UNRECORDED), WIDE_SPREAD);
    }

    private boolean singlePointDiffers(BigDecimal result) {
        List<BigDecimal> singlePoints = selection.deciding().stream()
                .flatMap(reading -> reading.singlePoint().stream())
                .toList();
        BigDecimal delta = analyte.precisionAt(result).delta();
        return delta != null
                && !singlePoints.isEmpty()
                && Decimals.above(
                        Decimals.mean(singlePoints).subtract(result).abs(), Decimals.percentOf(result, delta));
    }

    private static boolean mixesUnits(List<InjectionReading> judged) {
        return judged.stream()
                .anyMatch(reading -> !reading.unit().equals(judged.get(0).unit()));
    }

    /**
     * A sample run at two dilutions gives each analyte from the dilution that suits it. A pair gives way only to a stronger solution
     * that follows, and a mean to any.
     */
    private List<InjectionReading> withoutTooDilute(List<InjectionReading> usable) {
        var kept = new ArrayDeque<InjectionReading>();
        BigDecimal strongest = byMean
                ? usable.stream()
                        .map(InjectionReading::dilution)
                        .min(naturalOrder())
                        .orElse(null)
                : null;
        for (InjectionReading reading : Lists.reverse(usable)) {
            boolean outdone = strongest != null && !Decimals.above(strongest.add(strongest), reading.dilution());
            if (!outdone
                    || !Decimals.below(reading.value(), reading.limits().lower().value())) {
                kept.addFirst(reading);
            }
            strongest = strongest == null ? reading.dilution() : strongest.min(reading.dilution());
        }
        return List.copyOf(kept);
    }

    private EntryVerdict judge(List<InjectionReading> judged) {
        if (mixesUnits(judged)) {
            return new EntryVerdict.NotFinal(Fault.MASS_AND_VOLUME.in(runs(judged)));
        }
        if (judged.size() < definition.result().injections()) {
            InjectionReading last = readings.get(readings.size() - 1);
            return new EntryVerdict.NotFinal(last.unusable().orElseGet(() -> awaitingReplicate(judged, last)));
        }
        Acceptance acceptance = rule.acceptance(judged);
        if (byMean) {
            Optional<Diagnosis> objection =
                    acceptance instanceof Acceptance.Accepted ? contradicted(judged) : Optional.of(disagreeing(judged));
            if (objection.isPresent()) {
                findings.add(repeatability(judged).diagnosed(objection.get()).warning());
                return new EntryVerdict.NotFinal(objection.get());
            }
        } else {
            repeatability(judged.subList(0, 2)).after(acceptance).ifPresent(findings::add);
        }
        if (!(acceptance instanceof Acceptance.Accepted accepted)) {
            return EntryVerdict.NotFinal.after(acceptance, runs(judged));
        }
        selection = UsedDeterminations.of(judged, accepted);
        BigDecimal unrounded = ResultRule.unrounded(selection.deciding(), accepted.basis(), Worksheet.UNRECORDED);
        strayLaterInjection(unrounded).or(this::injectionLongAfter).ifPresent(findings::add);
        return rule.verdict(unrounded, accepted.basis(), selection.deciding(), Worksheet.UNRECORDED);
    }

    /** With their spread and its limit. With no r, only a missing peak makes them disagree. */
    private Finding repeatability(List<InjectionReading> some) {
        Finding finding =
                Finding.about(Rule.REPEATABILITY, some.get(some.size() - 1).run(), analyte.id());
        return rule.spreadLimit(some, Worksheet.UNRECORDED)
                .map(limit -> finding.measuring(ResultRule.spread(some, Worksheet.UNRECORDED), limit))
                .orElseGet(() -> finding.diagnosed(withoutPeak(some)));
    }

    private Diagnosis disagreeing(List<InjectionReading> judged) {
        return ResultRule.allHavePeak(judged)
                ? Fault.INJECTIONS_DISAGREE
                        .in(runs(judged))
                        .measuring(
                                ResultRule.spread(judged, Worksheet.UNRECORDED),
                                rule.spreadLimit(judged, Worksheet.UNRECORDED).orElseThrow())
                : withoutPeak(judged);
    }

    private static Diagnosis withoutPeak(List<InjectionReading> some) {
        return Fault.PEAK_NOT_IN_ALL.in(
                runs(some.stream().filter(it -> !it.hasPeak()).toList()));
    }

    /** A mean under the lower limit, although a solution that was no stronger was above the calibration range. */
    private Optional<Diagnosis> contradicted(List<InjectionReading> judged) {
        if (!Decimals.below(
                Decimals.tidy(Decimals.mean(ResultRule.values(judged))),
                ResultRule.limits(judged).lower().value())) {
            return Optional.empty();
        }
        BigDecimal weakest = Collections.max(Lists.transform(judged, InjectionReading::dilution));
        return readings.stream()
                .filter(it -> it.unusable()
                        .filter(found -> found.reason() == Reason.ABOVE_CALIBRATION_RANGE)
                        .isPresent())
                .filter(it -> !Decimals.below(it.dilution(), weakest))
                .findFirst()
                .map(over ->
                        Fault.UNDER_AND_OVER.in(runs(judged)).finding(over.run().runId(), null));
    }

    /** A run that can be mended may spare an injection, so it is named too. */
    private Diagnosis awaitingReplicate(List<InjectionReading> judged, InjectionReading last) {
        if (byMean) {
            return Fault.TOO_FEW
                    .in(runs(judged))
                    .measuring(
                            BigDecimal.valueOf(judged.size()),
                            BigDecimal.valueOf(definition.result().injections()));
        }
        String unusable = readings.stream()
                .filter(it -> it.unusable().isPresent())
                .map(it -> it.run().runId())
                .collect(joining(", "));
        return unusable.isEmpty()
                ? Fault.AWAITING_REPLICATE.in(last.run())
                : Fault.ONE_USABLE.in(last.run()).finding(unusable, null);
    }

    /** A later injection changes no result, but one far from it may be of another sample. */
    private Optional<Finding> strayLaterInjection(BigDecimal result) {
        BigDecimal lower = ResultRule.limits(selection.deciding()).lower().value();
        BigDecimal sigma = analyte.precisionAt(result).betweenLaboratories().orElse(null);
        if (sigma == null) {
            return Optional.empty();
        }
        BigDecimal limit = Decimals.tidy(Precision.PAIR_FACTOR.multiply(sigma));
        for (InjectionReading later : selection.later()) {
            BigDecimal spread = Decimals.spread(List.of(result, later.value()));
            if (Decimals.above(spread, limit) && !Decimals.below(result.max(later.value()), lower)) {
                return Optional.of(Finding.about(Rule.LATER_INJECTION, later.run(), analyte.id())
                        .measuring(spread, limit)
                        .warning());
            }
        }
        return Optional.empty();
    }

    /** One that comes days later is likely a retest under the old code, whatever it reads. */
    private Optional<Finding> injectionLongAfter() {
        Run decided = selection.deciding().get(selection.deciding().size() - 1).run();
        return runs(selection.later()).stream()
                .filter(later -> Injection.apart(List.of(decided, later)))
                .findFirst()
                .map(later -> Finding.about(Rule.LATER_INJECTION, later, analyte.id())
                        .diagnosed(Fault.LONG_AFTER.in(later).of(later.subject().name()))
                        .warning());
    }

    private static List<Run> runs(List<InjectionReading> some) {
        return Lists.transform(some, InjectionReading::run);
    }
}
