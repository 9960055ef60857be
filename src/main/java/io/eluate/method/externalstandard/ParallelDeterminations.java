package io.eluate.method.externalstandard;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.eluate.fact.Determination;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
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
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * A sample's parallel determinations of one analyte, and the entry that they make. Unusable injections are set aside first, then
 * those that were too dilute, and only the rest go to the {@link ResultRule}.
 */
final class ParallelDeterminations {
    private final ExternalStandardDefinition definition;
    private final Analyte analyte;
    private final ResultRule rule;
    private final List<InjectionReading> readings;
    private final List<Finding> findings = new ArrayList<>();
    private UsedDeterminations<InjectionReading> selection;
    private final EntryVerdict verdict;

    ParallelDeterminations(ExternalStandardDefinition definition, Analyte analyte, List<InjectionReading> readings) {
        this.definition = definition;
        this.analyte = analyte;
        this.rule = new ResultRule(definition, analyte);
        this.readings = readings;

        this.selection = UsedDeterminations.undecided(withoutTooDilute(readings.stream()
                .filter(reading -> reading.unusable().isEmpty())
                .toList()));
        this.verdict = judge(selection.judged());
    }

    ResultEntry entry() {
        var flags = EnumSet.noneOf(Flag.class);
        selection.bearing().forEach(reading -> flags.addAll(reading.flags()));
        if (Injection.apart(runs(selection.deciding()))) {
            flags.add(Flag.REPLICATES_APART);
        }
        if (verdict instanceof EntryVerdict.Reported reported && singlePointDiffers(reported.value())) {
            flags.add(Flag.SINGLE_POINT_DIFFERS);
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
        if (judged.size() < 2 || mixesUnits(judged) || ResultRule.underLowerLimit(judged.subList(0, 2))) {
            return Optional.empty();
        }
        List<InjectionReading> pair = judged.subList(0, 2);
        BigDecimal sigma =
                analyte.precisionAt(Decimals.mean(ResultRule.values(pair))).withinLaboratory();
        return Optional.of(new SampleAssessment.FirstPair(
                analyte.id(), pair.get(1).run(), Decimals.inSigmas(ResultRule.values(pair), sigma)));
    }

    private boolean singlePointDiffers(BigDecimal result) {
        List<BigDecimal> singlePoints = selection.deciding().stream()
                .flatMap(reading -> reading.singlePoint().stream())
                .toList();
        BigDecimal allowed =
                Decimals.percentOf(result, analyte.precisionAt(result).delta());
        return !singlePoints.isEmpty()
                && Decimals.above(Decimals.mean(singlePoints).subtract(result).abs(), allowed);
    }

    private static boolean mixesUnits(List<InjectionReading> judged) {
        return judged.stream()
                .anyMatch(reading -> reading.unit() != judged.get(0).unit());
    }

    /** A sample run at two dilutions gives each analyte from the dilution that suits it. */
    private static List<InjectionReading> withoutTooDilute(List<InjectionReading> usable) {
        var kept = new ArrayDeque<InjectionReading>();
        BigDecimal strongestLater = null;
        for (InjectionReading reading : Lists.reverse(usable)) {
            boolean strongerFollows =
                    strongestLater != null && !Decimals.above(strongestLater.add(strongestLater), reading.dilution());
            if (!strongerFollows
                    || !Decimals.below(reading.value(), reading.limits().lower().value())) {
                kept.addFirst(reading);
            }
            strongestLater = strongestLater == null ? reading.dilution() : strongestLater.min(reading.dilution());
        }
        return List.copyOf(kept);
    }

    private EntryVerdict judge(List<InjectionReading> judged) {
        if (mixesUnits(judged)) {
            return new EntryVerdict.NotFinal(Fault.MASS_AND_VOLUME.in(runs(judged)));
        }
        if (judged.size() < 2) {
            InjectionReading last = readings.get(readings.size() - 1);
            return new EntryVerdict.NotFinal(last.unusable().orElseGet(() -> awaitingReplicate(last)));
        }
        Acceptance acceptance = rule.acceptance(judged);
        List<InjectionReading> firstPair = judged.subList(0, 2);
        Finding.about(Rule.REPEATABILITY, firstPair.get(1).run(), analyte.id())
                .measuring(
                        ResultRule.spread(firstPair, Worksheet.UNRECORDED),
                        rule.spreadLimit(firstPair, Worksheet.UNRECORDED))
                .after(acceptance)
                .ifPresent(findings::add);
        if (!(acceptance instanceof Acceptance.Accepted accepted)) {
            return EntryVerdict.NotFinal.after(acceptance, runs(judged));
        }
        selection = UsedDeterminations.of(judged, accepted);
        BigDecimal unrounded = ResultRule.unrounded(selection.deciding(), accepted.basis(), Worksheet.UNRECORDED);
        strayLaterInjection(unrounded).or(this::injectionLongAfter).ifPresent(findings::add);
        return rule.verdict(unrounded, accepted.basis(), selection.deciding(), Worksheet.UNRECORDED);
    }

    /** A run that can be mended may spare an injection, so it is named too. */
    private Diagnosis awaitingReplicate(InjectionReading last) {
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
        for (InjectionReading later : selection.later()) {
            BigDecimal limit = Decimals.tidy(
                    Precision.PAIR_FACTOR.multiply(analyte.precisionAt(result).betweenLaboratories()));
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
