package io.eluate.method.externalstandard;

import static java.math.BigDecimal.ONE;

import io.eluate.method.comparison.Comparison;
import io.eluate.method.comparison.ComparisonRule;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * Two laboratories' results agree if their spread, in % of their mean, is within the method's
 * {@linkplain ExternalStandardDefinition.ComparisonLimit limit} at that mean (ISO 5725-6, 5.3).
 */
record CriticalDifference(ExternalStandardDefinition method, Analyte analyte) implements ComparisonRule {
    /** 1.96·√2, as GOST 33277 prints it. */
    private static final BigDecimal CRITICAL = new BigDecimal("2.77");

    /** Empty unless every band has the figures that the limit needs. */
    static Optional<ComparisonRule> of(ExternalStandardDefinition method, Analyte analyte) {
        boolean needsRepeatability =
                method.comparison().limit() != ExternalStandardDefinition.ComparisonLimit.REPRODUCIBILITY;
        boolean known = !analyte.precision().isEmpty()
                && analyte.precision().stream()
                        .allMatch(band -> band.reproducibilityLimit().isPresent()
                                && (!needsRepeatability
                                        || band.repeatabilityLimit().isPresent()));
        return known ? Optional.of(new CriticalDifference(method, analyte)) : Optional.empty();
    }

    @Override
    public Comparison compare(Side one, Side other) {
        List<BigDecimal> values = List.of(one.value(), other.value());
        BigDecimal mean = Decimals.tidy(Decimals.mean(values));
        Precision band = analyte.precisionAt(mean);
        BigDecimal reproducibility = band.reproducibilityLimit().orElseThrow();
        BigDecimal printedShare = share(one.determinations(), other.determinations());
        BigDecimal isoShare = share(2 * one.determinations(), 2 * other.determinations());
        ExternalStandardDefinition.ComparisonLimit formula = method.comparison().limit();
        BigDecimal limit = Decimals.tidy(
                switch (formula) {
                    case REPRODUCIBILITY -> reproducibility;
                    case FROM_LIMITS ->
                        root(reproducibility, band.repeatabilityLimit().orElseThrow(), printedShare);
                    case FROM_DEVIATIONS ->
                        CRITICAL.multiply(root(
                                band.betweenLaboratories().orElseThrow(),
                                band.withinLaboratory().orElseThrow(),
                                isoShare));
                });
        BigDecimal isoLimit = formula == ExternalStandardDefinition.ComparisonLimit.FROM_LIMITS
                ? Decimals.tidy(root(reproducibility, band.repeatabilityLimit().orElseThrow(), isoShare))
                : null;
        BigDecimal spread = Decimals.spread(values);
        boolean compatible = !Decimals.above(spread, limit);
        return new Comparison(
                method.id(),
                analyte.id(),
                compatible,
                spread,
                limit,
                "%",
                isoLimit,
                compatible ? mean : null,
                method.cite(method.comparison().clause()));
    }

    /** 1 − 1/a − 1/b. */
    private static BigDecimal share(int a, int b) {
        return ONE.subtract(Decimals.divide(BigDecimal.valueOf((long) a + b), BigDecimal.valueOf((long) a * b)));
    }

    private static BigDecimal root(BigDecimal between, BigDecimal within, BigDecimal share) {
        return between.pow(2).subtract(within.pow(2).multiply(share)).sqrt(MathContext.DECIMAL64);
    }
}
