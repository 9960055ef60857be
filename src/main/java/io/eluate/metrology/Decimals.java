package io.eluate.metrology;

import static java.math.RoundingMode.HALF_UP;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decimal arithmetic as it is done on paper: half up, and a value exactly on a limit passes. */
public final class Decimals {
    public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final MathContext SIGNIFICANT = new MathContext(12, HALF_UP);

    private Decimals() {}

    /** To 12 significant digits, so that 10.0005 is not taken for 10.000499…. */
    public static BigDecimal of(double value) {
        double size = Math.abs(value);
        if (size >= 1e-6 && size < 1e11) {
            // The exact expansion of a double is slow, and is needed only next to a tie.
            int scale = SIGNIFICANT.getPrecision() - 1 - (int) Math.floor(Math.log10(size));
            double scaled = size * LongMath.pow(10, scale);
            long digits = Math.round(scaled);
            if (scaled >= 1e11 && scaled < 1e12 && Math.abs(digits - scaled) < 0.499) {
                for (; scale > 0 && digits % 10 == 0; scale--) {
                    digits /= 10;
                }
                return BigDecimal.valueOf(value < 0 ? -digits : digits, scale);
            }
        }
        return tidy(new BigDecimal(value, SIGNIFICANT));
    }

    /** To 12 significant digits, without trailing zeros. */
    public static BigDecimal tidy(BigDecimal value) {
        BigDecimal stripped = value.round(SIGNIFICANT).stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** To so many significant digits, without trailing zeros, and never short of a digit before the point. */
    public static BigDecimal significant(BigDecimal value, int digits) {
        BigDecimal stripped = value.round(new MathContext(Math.max(digits, value.precision() - value.scale()), HALF_UP))
                .stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static BigDecimal round(BigDecimal value, int decimals) {
        return value.setScale(decimals, HALF_UP);
    }

    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, MathContext.DECIMAL64);
    }

    public static BigDecimal percentOf(BigDecimal whole, BigDecimal percent) {
        return Expression.of(whole).timesPercent(Expression.of(percent)).decimal();
    }

    /** How far a value is from a reference, in % of the reference. */
    public static BigDecimal deviation(double value, double reference) {
        return of(Math.abs(value - reference) / reference * 100);
    }

    public static BigDecimal mean(List<BigDecimal> values) {
        return Expression.mean(values).decimal();
    }

    public static BigDecimal median(List<BigDecimal> values) {
        return Expression.median(values).decimal();
    }

    /** (largest − smallest) / mean × 100, and 0 for values that are all zero. */
    public static BigDecimal spread(List<BigDecimal> values) {
        return inSigmas(values, BigDecimal.ONE);
    }

    /** The spread in units of a σ that is in % too. */
    public static BigDecimal inSigmas(List<BigDecimal> values, BigDecimal sigma) {
        Expression range = Expression.range(values);
        return range.decimal().signum() == 0
                ? BigDecimal.ZERO
                : tidy(range.inPercentOf(Expression.mean(values).times(Expression.of(sigma)))
                        .decimal());
    }

    /** Whether two figures are equal in value, or both absent. */
    public static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return (one == null || other == null) ? (one == null && other == null) : one.compareTo(other) == 0;
    }

    public static boolean above(BigDecimal value, BigDecimal limit) {
        return value.compareTo(limit) > 0;
    }

    public static boolean below(BigDecimal value, BigDecimal limit) {
        return value.compareTo(limit) < 0;
    }

    /** So many decimals, or as many more as it takes for a value that is not 0 not to be rounded to it. */
    public static int decimalsToShow(BigDecimal value, int decimals) {
        int enough = decimals;
        while (value.signum() != 0 && round(value, enough).signum() == 0) {
            enough++;
        }
        return enough;
    }

    /** The decimals at which a value has so many significant digits, once it is rounded. For tens and hundreds they are negative. */
    public static int decimalsForDigits(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits, HALF_UP));
        return digits - (rounded.precision() - rounded.scale());
    }

    /** So many decimals, or as many more as it takes for a value to stay on its own side of each limit once it is rounded. */
    public static int decimalsBeside(BigDecimal value, int decimals, List<BigDecimal> limits) {
        return IntStream.iterate(decimals, more -> more + 1)
                .filter(enough -> limits.stream()
                        .allMatch(limit -> round(value, enough).compareTo(limit) == value.compareTo(limit)))
                .findFirst()
                .orElseThrow();
    }

    /** So many decimals, or as many more as it takes for two figures that differ to differ once both are rounded. */
    public static int decimalsApart(BigDecimal one, BigDecimal other, int decimals) {
        int enough = decimals;
        while (round(one, enough).compareTo(round(other, enough)) != one.compareTo(other)) {
            enough++;
        }
        return enough;
    }

    /** As {@link #round}, but never to 0. */
    public static BigDecimal roundVisibly(BigDecimal value, int decimals) {
        return round(value, decimalsToShow(value, decimals));
    }
}
