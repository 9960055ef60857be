package io.eluate.metrology;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;

/**
 * A formula with its numbers put in. The same object gives a figure and is printed as the way to it, so the two cannot disagree.
 *
 * <p>Operations are done in the order in which they were written. That order decides the last binary digit of a published figure,
 * so a formula that is only rearranged can still revise facts.
 */
public sealed interface Expression {
    /** In binary floating point, as areas and fitted coefficients are. */
    double binary();

    /** As on paper: exact, but for a quotient, which has 16 significant digits. */
    BigDecimal decimal();

    /** With each of its numbers rounded as {@link Decimals#significant} does. */
    Expression withDigits(int digits);

    static Expression of(double value) {
        return new Measured(value);
    }

    static Expression of(BigDecimal value) {
        return new Exact(value);
    }

    /** Σx / n. */
    static Expression mean(List<BigDecimal> values) {
        return new Sum(Lists.transform(values, Exact::new)).over(of(BigDecimal.valueOf(values.size())));
    }

    /** The mean of the middle two, which for an odd count are the same value. */
    static Expression median(List<BigDecimal> values) {
        List<BigDecimal> sorted = values.stream().sorted().toList();
        return mean(List.of(sorted.get((sorted.size() - 1) / 2), sorted.get(sorted.size() / 2)));
    }

    /** Largest − smallest. */
    static Expression range(List<BigDecimal> values) {
        return of(Collections.max(values)).minus(of(Collections.min(values)));
    }

    /** This × 100 / whole. */
    default Expression inPercentOf(Expression whole) {
        return times(of(Decimals.HUNDRED)).over(whole);
    }

    /** This × percent / 100. */
    default Expression timesPercent(Expression percent) {
        return times(percent).over(of(Decimals.HUNDRED));
    }

    default Expression plus(Expression other) {
        return new Operation(this, Operator.PLUS, other);
    }

    /** One more term of a regression. A negative coefficient is written as a subtraction, which gives the same figure. */
    default Expression plusTerm(double coefficient, double value) {
        return coefficient < 0
                ? minus(of(-coefficient).times(value))
                : plus(of(coefficient).times(value));
    }

    default Expression minus(Expression other) {
        return new Operation(this, Operator.MINUS, other);
    }

    default Expression minus(double value) {
        return value < 0 ? plus(of(-value)) : minus(of(value));
    }

    default Expression times(Expression other) {
        return new Operation(this, Operator.TIMES, other);
    }

    default Expression times(double value) {
        return times(of(value));
    }

    default Expression over(Expression other) {
        return new Operation(this, Operator.OVER, other);
    }

    default Expression over(double value) {
        return over(of(value));
    }

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER
    }

    record Measured(double binary) implements Expression {
        @Override
        public BigDecimal decimal() {
            return new BigDecimal(binary);
        }

        @Override
        public Expression withDigits(int digits) {
            return of(Decimals.significant(decimal(), digits));
        }
    }

    record Exact(BigDecimal decimal) implements Expression {
        @Override
        public double binary() {
            return decimal.doubleValue();
        }

        /** A short number keeps its last zeros, which say how it was rounded. */
        @Override
        public Expression withDigits(int digits) {
            return decimal.precision() <= digits ? this : of(Decimals.significant(decimal, digits));
        }
    }

    record Operation(Expression left, Operator operator, Expression right) implements Expression {
        @Override
        public double binary() {
            return switch (operator) {
                case PLUS -> left.binary() + right.binary();
                case MINUS -> left.binary() - right.binary();
                case TIMES -> left.binary() * right.binary();
                case OVER -> left.binary() / right.binary();
            };
        }

        @Override
        public BigDecimal decimal() {
            BigDecimal one = left.decimal();
            BigDecimal other = right.decimal();
            return switch (operator) {
                case PLUS -> one.add(other);
                case MINUS -> one.subtract(other);
                case TIMES -> one.multiply(other);
                case OVER ->
                    other.compareTo(Decimals.HUNDRED) == 0 ? one.movePointLeft(2) : Decimals.divide(one, other);
            };
        }

        @Override
        public Expression withDigits(int digits) {
            return new Operation(left.withDigits(digits), operator, right.withDigits(digits));
        }
    }

    /** In binary it is a compensated sum, which a row of {@link Operator#PLUS} is not. */
    record Sum(List<Expression> terms) implements Expression {
        @Override
        public double binary() {
            return terms.stream().mapToDouble(Expression::binary).sum();
        }

        @Override
        public BigDecimal decimal() {
            BigDecimal sum = BigDecimal.ZERO;
            for (Expression term : terms) {
                sum = sum.add(term.decimal());
            }
            return sum;
        }

        @Override
        public Expression withDigits(int digits) {
            return new Sum(terms.stream().map(term -> term.withDigits(digits)).toList());
        }
    }

    /** max(0, x). */
    record NotNegative(Expression operand) implements Expression {
        @Override
        public double binary() {
            return Math.max(0, operand.binary());
        }

        @Override
        public BigDecimal decimal() {
            return operand.decimal().max(BigDecimal.ZERO);
        }

        @Override
        public Expression withDigits(int digits) {
            return new NotNegative(operand.withDigits(digits));
        }
    }

    /** √x. Rounding an x near 0 can take it under 0, and it then counts as 0. */
    record SquareRoot(Expression operand) implements Expression {
        @Override
        public double binary() {
            return Math.sqrt(operand.binary());
        }

        @Override
        public BigDecimal decimal() {
            return operand.decimal().max(BigDecimal.ZERO).sqrt(MathContext.DECIMAL64);
        }

        @Override
        public Expression withDigits(int digits) {
            return new SquareRoot(operand.withDigits(digits));
        }
    }
}
