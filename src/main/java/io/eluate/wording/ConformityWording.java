package io.eluate.wording;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Unit;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Limits, and what was held against them, as one language writes them. */
public record ConformityWording(Phrases words) {
    private static final int MOST_DECIMALS = 12;

    /** Such as "≤ 30 g/L" or "0.7 – 1.6". */
    public String requirement(JudgedLimit limit) {
        BigDecimal min = limit.min();
        BigDecimal max = limit.max();
        if (min != null && max != null) {
            return words.exact(min) + " – " + words.exact(max) + unit(limit);
        }
        return (min != null ? "≥ " + words.exact(min) : "≤ " + words.exact(requireNonNull(max))) + unit(limit);
    }

    /** A dash where nothing could be held against the limit. */
    public String found(JudgedLimit limit) {
        BigDecimal value = limit.value();
        BigDecimal from = limit.from();
        BigDecimal to = limit.to();
        if (value != null) {
            return figure(value, limit) + uncertainty(value, limit) + unit(limit);
        }
        if (from == null) {
            return "—";
        }
        String span = to == null
                ? "> " + figure(from, limit)
                : from.signum() == 0 ? "< " + figure(to, limit) : figure(from, limit) + " … " + figure(to, limit);
        return span + uncertainty(from, limit) + unit(limit);
    }

    /** With the cause, where it is undecided. */
    public String outcome(JudgedLimit limit) {
        JudgedLimit.Undecided cause = limit.cause();
        return words.of(limit.outcome()) + (cause == null ? "" : ": " + words.of(cause));
    }

    private String uncertainty(BigDecimal figure, JudgedLimit limit) {
        BigDecimal uncertainty = limit.uncertainty();
        return uncertainty == null
                ? ""
                : " ± " + words.exact(Decimals.roundVisibly(uncertainty, decimals(figure, limit)));
    }

    private String figure(BigDecimal figure, JudgedLimit limit) {
        return words.exact(Decimals.round(figure, decimals(figure, limit)));
    }

    /**
     * A result's figure keeps its digits. One that was worked out gets those of its uncertainty, and as many more as it takes
     * for it to stay on its side of each bound.
     */
    private static int decimals(BigDecimal figure, JudgedLimit limit) {
        if (figure.precision() <= 7) {
            return Math.max(0, figure.scale());
        }
        BigDecimal uncertainty = limit.uncertainty();
        int decimals = Math.max(
                0,
                uncertainty == null
                        ? Decimals.decimalsForDigits(figure, 4)
                        : Decimals.decimalsForDigits(uncertainty, 2));
        List<BigDecimal> bounds =
                Stream.of(limit.min(), limit.max()).filter(Objects::nonNull).toList();
        return Math.min(Decimals.decimalsBeside(figure, decimals, bounds), Math.max(decimals, MOST_DECIMALS));
    }

    private String unit(JudgedLimit limit) {
        Unit unit = limit.unit();
        return unit == null ? "" : "\u00a0" + words.of(unit);
    }
}
