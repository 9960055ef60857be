package io.eluate.method.comparison;

import static java.math.BigDecimal.ONE;

import io.eluate.fact.Unit;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.cocoa.CocoaEntry;
import io.eluate.method.externalstandard.Analyte;
import io.eluate.method.externalstandard.ExternalStandardDefinition;
import io.eluate.method.externalstandard.Precision;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The critical difference between two laboratories' results (ISO 5725-6, 5.3). */
public final class TwoLaboratories {
    record Side(BigDecimal value, int determinations) {}

    /** 1.96·√2, as GOST 33277 prints it. */
    private static final BigDecimal CRITICAL = new BigDecimal("2.77");

    /** R over σR (ISO 5725-6, 4.1). */
    private static final BigDecimal PAIR_FACTOR = new BigDecimal("2.8");

    private static final String COCOA_CLAUSE = "11.3";

    private TwoLaboratories() {}

    /** R, as stated or from σR. */
    public static BigDecimal reproducibility(Precision band) {
        return band.reproducibility() != null
                ? band.reproducibility()
                : PAIR_FACTOR.multiply(band.betweenLaboratories());
    }

    static Comparison compare(ExternalStandardDefinition method, Analyte analyte, Side one, Side other) {
        List<BigDecimal> values = List.of(one.value(), other.value());
        BigDecimal mean = Decimals.tidy(Decimals.mean(values));
        Precision band = analyte.precisionAt(mean);
        BigDecimal reproducibility = reproducibility(band);
        BigDecimal printedShare = share(one.determinations(), other.determinations());
        BigDecimal isoShare = share(2 * one.determinations(), 2 * other.determinations());
        ExternalStandardDefinition.ComparisonLimit formula = method.comparison().limit();
        BigDecimal limit = Decimals.tidy(
                switch (formula) {
                    case REPRODUCIBILITY -> reproducibility;
                    case FROM_LIMITS -> root(reproducibility, band.repeatability(), printedShare);
                    case FROM_DEVIATIONS ->
                        CRITICAL.multiply(root(band.betweenLaboratories(), band.withinLaboratory(), isoShare));
                });
        BigDecimal isoLimit = formula == ExternalStandardDefinition.ComparisonLimit.FROM_LIMITS
                ? Decimals.tidy(root(reproducibility, band.repeatability(), isoShare))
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

    static Comparison compare(CocoaDefinition method, Side one, Side other) {
        BigDecimal difference =
                Decimals.tidy(one.value().subtract(other.value()).abs());
        BigDecimal limit = method.equivalents().reproducibility();
        boolean compatible = !Decimals.above(difference, limit);
        BigDecimal mean = Decimals.tidy(Decimals.mean(List.of(one.value(), other.value())));
        return new Comparison(
                method.id(),
                CocoaEntry.CBE.code(),
                compatible,
                difference,
                limit,
                Unit.G_PER_100_G.code(),
                null,
                compatible ? mean : null,
                method.cite(COCOA_CLAUSE));
    }

    /** 1 − 1/a − 1/b. */
    private static BigDecimal share(int a, int b) {
        return ONE.subtract(Decimals.divide(BigDecimal.valueOf((long) a + b), BigDecimal.valueOf((long) a * b)));
    }

    private static BigDecimal root(BigDecimal between, BigDecimal within, BigDecimal share) {
        return between.pow(2).subtract(within.pow(2).multiply(share)).sqrt(MathContext.DECIMAL64);
    }
}
