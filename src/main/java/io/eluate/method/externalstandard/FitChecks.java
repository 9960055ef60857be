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
import io.eluate.method.externalstandard.ExternalStandardDefinition.CalibrationPolicy;
import io.eluate.metrology.CalibrationFit;
import io.eluate.metrology.Decimals;
import io.eluate.run.Code;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The tests of one analyte's fitted curve: the method's own, and then those that catch what R² lets through. Of R², the rise, each
 * level's read-back, the scatter of all points, that of each level and the order of the levels, the first that fails is reported. The
 * stock is judged besides.
 */
final class FitChecks {
    /** A level this many times as strong as another must give a greater response. */
    private static final double CLEARLY_STRONGER = 1.5;

    private final ExternalStandardDefinition definition;
    private final Analyte analyte;
    private final Code code;
    private final Run first;
    private final CalibrationPolicy policy;
    private final Standards standards;
    private final List<Level> levels;
    private final CalibrationFit fit;

    FitChecks(
            ExternalStandardDefinition definition,
            Analyte analyte,
            Code code,
            Run first,
            Standards standards,
            CalibrationFit fit) {
        this.definition = definition;
        this.analyte = analyte;
        this.code = code;
        this.first = first;
        this.standards = standards;
        this.policy = definition.calibration();
        this.levels = standards.levels();
        this.fit = fit;
    }

    /** Any of them rejects the curve. */
    List<Finding> failures() {
        return Stream.concat(
                        poorFit()
                                .or(this::notRising)
                                .or(this::levelOff)
                                .or(this::scatteredResponses)
                                .or(this::scatteredLevel)
                                .or(this::levelsOutOfOrder)
                                .stream(),
                        wrongStock().stream())
                .map(Finding::action)
                .toList();
    }

    /** Of an accepted curve: that it misses some of its own injections by more than a check may. The figures are the worst one's. */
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
        return standards.injections().stream()
                .filter(it -> Decimals.above(deviation(it), stabilityLimit(it.concentration())))
                .toList();
    }

    private Optional<Finding> poorFit() {
        BigDecimal r2 = Decimals.of(fit.r2());
        BigDecimal minR2 = policy.minR2();
        return minR2 != null && Decimals.below(r2, minR2)
                ? Optional.of(finding(
                        Rule.CALIBRATION_FIT,
                        at(Fault.POOR_FIT, List.of(oddOneOut())).measuring(r2, minR2)))
                : Optional.empty();
    }

    /** The injection without which the rest fit best. A faulty top level pulls the line to itself, so its residual is small. */
    private StandardInjection oddOneOut() {
        return Collections.max(
                standards.injections(),
                comparingDouble(left -> standards.without(left).fit(policy).r2()));
    }

    private Optional<Finding> notRising() {
        if (fit.risesUpTo(
                Collections.max(levels, comparingDouble(Level::concentration)).concentration())) {
            return Optional.empty();
        }
        Fault fault = fit.curvature() == null ? Fault.NO_SLOPE : Fault.CURVE_TURNS;
        Finding falling =
                finding(Rule.CALIBRATION_FIT, at(fault, standards.injections())).because(Cause.SLOPE);
        return Optional.of(policy.minR2() == null ? falling : falling.measuring(Decimals.of(fit.r2()), policy.minR2()));
    }

    /** Of the levels that miss their limit, the one that is furthest off. */
    private Optional<Finding> levelOff() {
        List<Level> limited =
                levels.stream().filter(level -> allowed(level) != null).toList();
        return limited.stream()
                .filter(level -> fit.function().isExceededBy(level.response()))
                .findFirst()
                .map(level -> at(Fault.LEVEL_BEYOND_CURVE, injectionsOf(level)))
                .or(() -> limited.stream()
                        .filter(level -> Decimals.above(deviation(level), requireNonNull(allowed(level))))
                        .max(comparing(this::deviation))
                        .map(worst -> at(Fault.LEVEL_OFF, injectionsOf(worst))
                                .measuring(deviation(worst), requireNonNull(allowed(worst)))))
                .map(diagnosis -> finding(Rule.CALIBRATION_FIT, diagnosis).because(Cause.LEVEL_DEVIATION));
    }

    private @Nullable BigDecimal allowed(Level level) {
        boolean lowest = levels.stream().noneMatch(other -> other.concentration() < level.concentration());
        return lowest && policy.maxLowestLevelDeviation() != null
                ? policy.maxLowestLevelDeviation()
                : policy.maxLevelDeviation();
    }

    /** The sample standard deviation of y/x, in % of its mean. */
    private Optional<Finding> scatteredResponses() {
        BigDecimal limit = policy.maxResponseRsd();
        if (limit == null) {
            return Optional.empty();
        }
        var factors = new DescriptiveStatistics(
                standards.injections().stream().mapToDouble(FitChecks::factor).toArray());
        BigDecimal rsd = Decimals.of(100 * factors.getStandardDeviation() / factors.getMean());
        StandardInjection furthest = Collections.max(
                standards.injections(), comparingDouble(it -> Math.abs(factor(it) - factors.getMean())));
        return Decimals.above(rsd, limit)
                ? Optional.of(finding(
                                Rule.CALIBRATION_FIT,
                                at(Fault.RESPONSES_SCATTERED, List.of(furthest)).measuring(rsd, limit))
                        .because(Cause.RESPONSE_SCATTER))
                : Optional.empty();
    }

    private static double factor(StandardInjection standard) {
        return standard.response() / standard.concentration();
    }

    /** Injections that disagree can still have a mean on the line. */
    private Optional<Finding> scatteredLevel() {
        for (Level level : levels) {
            List<StandardInjection> injections = injectionsOf(level);
            BigDecimal spread = Decimals.spread(Lists.transform(injections, it -> Decimals.of(factor(it))));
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
                        && !Decimals.above(Decimals.of(stronger.response()), Decimals.of(weaker.response()))) {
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
        standards
                .injections()
                .forEach(it -> analyte.stockStrength(it.solution())
                        .ifPresent(strength -> byStrength.put(Decimals.of(strength), it)));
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
        return standards.injections().stream()
                .filter(it -> it.level() == level.level())
                .toList();
    }

    private double readBack(StandardInjection standard) {
        return fit.concentrationAt(standard.response());
    }

    private BigDecimal deviation(StandardInjection standard) {
        return Decimals.deviation(readBack(standard), standard.concentration());
    }

    private BigDecimal deviation(Level level) {
        return Decimals.deviation(fit.concentrationAt(level.response()), level.concentration());
    }

    private BigDecimal stabilityLimit(double concentration) {
        return definition.stabilityLimit(analyte, concentration);
    }
}
