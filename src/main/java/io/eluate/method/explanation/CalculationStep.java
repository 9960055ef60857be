package io.eluate.method.explanation;

import io.eluate.fact.Unit;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of a calculation, as the procedure performed it. */
public sealed interface CalculationStep {
    /** How many significant digits a printed outcome has. */
    int DIGITS = 6;

    /** More than twice what a double holds. */
    int MOST_DIGITS = 40;

    /**
     * What a step is about.
     *
     * @param runId absent from a step that draws on several runs
     * @param compound where it is not the entry's own analyte
     * @param clause without the standard's designation
     */
    record Heading(
            Formula formula,
            @Nullable String runId,
            @Nullable String compound,
            @Nullable Unit unit,
            @Nullable String clause) {}

    Heading heading();

    /** With its inputs rounded to so many significant digits, if it is still true then. */
    Optional<CalculationStep> withDigits(int digits);

    /**
     * With the fewest digits, from {@link #DIGITS} on, at which a reader who works it out from the printed numbers finds it true.
     */
    default CalculationStep forPrinting() {
        return shortest(this::withDigits).orElseGet(() -> new Statement(heading(), null));
    }

    private static Optional<CalculationStep> shortest(IntFunction<Optional<CalculationStep>> withDigits) {
        return IntStream.rangeClosed(DIGITS, MOST_DIGITS)
                .mapToObj(withDigits)
                .flatMap(Optional::stream)
                .findFirst();
    }

    record Equation(Heading heading, Expression expression, BigDecimal outcome) implements CalculationStep {
        @Override
        public Optional<CalculationStep> withDigits(int digits) {
            return withDigits(digits, DIGITS);
        }

        @Override
        public CalculationStep forPrinting() {
            return forPrinting(DIGITS);
        }

        /** An outcome that is only the noise of binary arithmetic may follow from no inputs, and is then stated without them. */
        public CalculationStep forPrinting(int outcomeDigits) {
            return shortest(digits -> withDigits(digits, outcomeDigits))
                    .orElseGet(() -> new Statement(heading, printed(outcome, outcomeDigits)));
        }

        private Optional<CalculationStep> withDigits(int digits, int outcomeDigits) {
            var shorter = new Equation(heading, expression.withDigits(digits), printed(outcome, outcomeDigits));
            return printed(shorter.expression.decimal(), outcomeDigits).compareTo(shorter.outcome) == 0
                    ? Optional.of(shorter)
                    : Optional.empty();
        }

        private static BigDecimal printed(BigDecimal value, int digits) {
            return Decimals.significant(Decimals.tidy(value), digits);
        }
    }

    /** Half up, to the decimals that {@code rounded} has. */
    record Rounding(Heading heading, BigDecimal exact, BigDecimal rounded) implements CalculationStep {
        @Override
        public Optional<CalculationStep> withDigits(int digits) {
            var shorter = new Rounding(heading, Decimals.significant(exact, digits), rounded);
            boolean showsTheChange = shorter.exact.compareTo(rounded) == exact.compareTo(rounded);
            return showsTheChange
                            && Decimals.round(shorter.exact, rounded.scale()).compareTo(rounded) == 0
                    ? Optional.of(shorter)
                    : Optional.empty();
        }
    }

    enum Relation {
        BELOW,
        AT_MOST,
        AT_LEAST,
        ABOVE
    }

    record LimitCheck(Heading heading, BigDecimal value, Relation relation, BigDecimal limit)
            implements CalculationStep {
        @Override
        public Optional<CalculationStep> withDigits(int digits) {
            var shorter = new LimitCheck(
                    heading, Decimals.significant(value, digits), relation, Decimals.significant(limit, digits));
            return shorter.value.compareTo(shorter.limit) == value.compareTo(limit)
                    ? Optional.of(shorter)
                    : Optional.empty();
        }
    }

    /** A step with no arithmetic. */
    record Statement(Heading heading, @Nullable BigDecimal figure) implements CalculationStep {
        @Override
        public Optional<CalculationStep> withDigits(int digits) {
            return Optional.of(this);
        }
    }
}
