package io.eluate.method.externalstandard;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import io.eluate.fact.Alert.Cause;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Rule;
import io.eluate.method.AnalyteResponse.Level;
import io.eluate.method.Finding;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.LinearFit;
import io.eluate.run.Code;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tests of one analyte's fitted line: the standard's own, and then those that catch what R² lets through. Of R², the slope, each
 * level's read-back, its scatter and the order of the levels, the first that fails is reported. The stock is judged besides.
 */
final class FitChecks {
    /** A level this many times as strong as another must give a greater response. */
    private static final double CLEARLY_STRONGER = 1.5;

    private final ExternalStandardDefinition definition;
    private final Analyte analyte;
    private final Code code;
    private final Run first;
    private final List<StandardInjection> standards;
    private final List<Level> levels;
    private final LinearFit line;

    FitChecks(
            ExternalStandardDefinition definition,
            Analyte analyte,
            Code code,
            Run first,
            List<StandardInjection> standards,
            List<Level> levels,
            LinearFit line) {
        this.definition = definition;
        this.analyte = analyte;
        this.code = code;
        this.first = first;
        this.standards = standards;
        this.levels = levels;
        this.line = line;
    }

    /** Any of them rejects the line. */
    List<Finding> failures() {
        return Stream.concat(
                        poorFit().or(this::scatteredLevel).or(this::levelsOutOfOrder).stream(), wrongStock().stream())
                .map(Finding::action)
                .toList();
    }

    /** Of an accepted line: that it misses some of its own injections by more than a check may. The figures are the worst one's. */
    Optional<Finding> residual() {
        List<StandardInjection> missed = missed();
        return missed.stream()
                .max(comparing(this::deviation))
                .map(worst -> finding(
                                Rule.CALIBRATION_RESIDUAL,
                                at(Fault.READS_BACK_OFF, missed)
                                        .measuring(deviation(worst), stabilityLimit(worst.concentration())))
                        .warning());
    }

    /** The greatest level or read-back among those injections. */
    Optional<Double> looseUpTo() {
        return missed().stream()
                .map(it -> Math.max(it.concentration(), readBack(it)))
                .max(naturalOrder());
    }

    private List<StandardInjection> missed() {
        return standards.stream()
                .filter(it -> Decimals.above(deviation(it), stabilityLimit(it.concentration())))
                .toList();
    }

    private Optional<Finding> poorFit() {
        ExternalStandardDefinition.CalibrationPolicy policy = definition.calibration();
        BigDecimal r2 = Decimals.of(line.r2());
        BigDecimal minR2 = policy.minR2();
        if (minR2 != null && Decimals.below(r2, minR2)) {
            return Optional.of(finding(
                    Rule.CALIBRATION_FIT,
                    at(Fault.POOR_FIT, List.of(oddOneOut())).measuring(r2, minR2)));
        }
        if (line.slope() <= 0) {
            Finding falling =
                    finding(Rule.CALIBRATION_FIT, at(Fault.NO_SLOPE, standards)).because(Cause.SLOPE);
            return Optional.of(minR2 == null ? falling : falling.measuring(r2, minR2));
        }
        BigDecimal allowed = policy.maxLevelDeviation();
        Level worst = Collections.max(levels, comparing(this::deviation));
        return allowed != null && Decimals.above(deviation(worst), allowed)
                ? Optional.of(finding(
                                Rule.CALIBRATION_FIT,
                                at(Fault.LEVEL_OFF, injectionsOf(worst)).measuring(deviation(worst), allowed))
                        .because(Cause.LEVEL_DEVIATION))
                : Optional.empty();
    }

    /** The injection without which the rest fit best. A faulty top level pulls the line to itself, so its residual is small. */
    private StandardInjection oddOneOut() {
        return Collections.max(
                standards,
                comparingDouble(left -> CurveFit.fit(
                                definition.calibration().fit(),
                                standards.stream()
                                        .filter(it -> !it.equals(left))
                                        .toList())
                        .r2()));
    }

    /** Injections that disagree can still have a mean on the line. */
    private Optional<Finding> scatteredLevel() {
        for (Level level : levels) {
            List<StandardInjection> injections = injectionsOf(level);
            BigDecimal spread = Decimals.spread(
                    Lists.transform(injections, it -> Decimals.of(it.peak().area() / it.concentration())));
            BigDecimal limit = stabilityLimit(level.concentration()).multiply(BigDecimal.valueOf(2));
            if (Decimals.above(spread, limit)) {
                return Optional.of(finding(
                                Rule.CALIBRATION_FIT,
                                at(Fault.LEVEL_SCATTERED, injections).measuring(spread, limit))
                        .because(Cause.LEVEL_SPREAD));
            }
        }
        return Optional.empty();
    }

    /** Two weak levels can be swapped with hardly any loss of R². */
    private Optional<Finding> levelsOutOfOrder() {
        for (Level weaker : levels) {
            for (Level stronger : levels) {
                if (!Decimals.below(
                                Decimals.of(stronger.concentration()),
                                Decimals.of(CLEARLY_STRONGER * weaker.concentration()))
                        && !Decimals.above(Decimals.of(stronger.area()), Decimals.of(weaker.area()))) {
                    List<StandardInjection> both = Stream.of(weaker, stronger)
                            .flatMap(level -> injectionsOf(level).stream())
                            .toList();
                    return Optional.of(finding(Rule.CALIBRATION_FIT, at(Fault.LEVELS_OUT_OF_ORDER, both))
                            .because(Cause.LEVEL_ORDER));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> wrongStock() {
        ExternalStandardDefinition.StockPolicy stock = definition.calibration().stock();
        if (stock == null) {
            return Optional.empty();
        }
        ListMultimap<BigDecimal, StandardInjection> byStrength =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        standards.forEach(it ->
                analyte.stockStrength(it.solution()).ifPresent(strength -> byStrength.put(Decimals.of(strength), it)));
        return byStrength.keySet().stream()
                .filter(strength -> Decimals.below(strength, stock.min()) || Decimals.above(strength, stock.max()))
                .max(comparingDouble(strength -> Math.abs(strength.doubleValue() - stock.nominal())))
                .map(strength -> finding(
                        Rule.STOCK_CONCENTRATION,
                        at(Fault.STOCK_OFF, byStrength.get(strength))
                                .measuring(strength, strength.max(stock.min()).min(stock.max()))));
    }

    private Finding finding(Rule rule, Diagnosis diagnosis) {
        Finding finding = Finding.about(rule, first, analyte.id()).in(code).diagnosed(diagnosis);
        return diagnosis.observed() == null
                ? finding
                : finding.measuring(diagnosis.observed(), requireNonNull(diagnosis.limit()));
    }

    private Diagnosis at(Fault fault, List<StandardInjection> injections) {
        return fault.in(Lists.transform(injections, StandardInjection::run))
                .of(code.name())
                .atLevels(injections.stream()
                        .map(StandardInjection::level)
                        .distinct()
                        .sorted()
                        .toList());
    }

    private List<StandardInjection> injectionsOf(Level level) {
        return standards.stream().filter(it -> it.level() == level.level()).toList();
    }

    private double readBack(StandardInjection standard) {
        return line.concentrationAt(standard.peak().area());
    }

    private BigDecimal deviation(StandardInjection standard) {
        return Decimals.deviation(readBack(standard), standard.concentration());
    }

    private BigDecimal deviation(Level level) {
        return Decimals.deviation(line.concentrationAt(level.area()), level.concentration());
    }

    private BigDecimal stabilityLimit(double concentration) {
        return definition.stabilityLimit(analyte, concentration);
    }
}
