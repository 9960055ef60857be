package io.eluate.wording;

import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a printed step as a person with a calculator would. It shares no code with the procedures. */
final class PrintedArithmetic {
    private static final Pattern STEP = Pattern.compile("(?:(.+) ([=→<>≤≥]) )?(−?[\\d.,]+)(?: \\D.*)?");
    private static final Pattern TOKEN = Pattern.compile("−?\\d[\\d.,]*|max\\(|\\S");

    /** The numbers that it starts from, and the limit of a comparison. */
    final List<BigDecimal> inputs = new ArrayList<>();

    /** Null for a comparison. */
    final BigDecimal outcome;

    private final char decimalMark;
    private final Deque<String> tokens = new ArrayDeque<>();

    /** Fails unless the step is true, with an outcome of at least so many significant digits. */
    PrintedArithmetic(String step, char decimalMark, int digits) {
        this.decimalMark = decimalMark;
        Matcher parts = STEP.matcher(step);
        assertThat(parts.matches()).as(step).isTrue();
        BigDecimal right = number(parts.group(3));
        if (parts.group(1) == null) {
            outcome = right;
            return;
        }
        TOKEN.matcher(parts.group(1)).results().forEach(token -> tokens.add(token.group()));
        BigDecimal left = sum();
        boolean holds = switch (parts.group(2)) {
            case "=" -> left.subtract(right).abs().compareTo(halfOfTheLastDigit(right, digits)) <= 0;
            // A whole number's last zeros may be rounded places too.
            case "→" ->
                IntStream.rangeClosed(
                                right.scale() == 0 ? right.stripTrailingZeros().scale() : right.scale(), right.scale())
                        .anyMatch(scale ->
                                left.setScale(scale, RoundingMode.HALF_UP).compareTo(right) == 0);
            case "<" -> left.compareTo(right) < 0;
            case "≤" -> left.compareTo(right) <= 0;
            case "≥" -> left.compareTo(right) >= 0;
            default -> left.compareTo(right) > 0;
        };
        assertThat(holds && tokens.isEmpty())
                .as("%s, whose left side is %s", step, left)
                .isTrue();
        outcome = "=→".contains(parts.group(2)) ? right : null;
        if (outcome == null) {
            inputs.add(right);
        }
    }

    /** Of so many significant digits, although zeros at the end are not printed. A tie is taken at twelve digits. */
    private static BigDecimal halfOfTheLastDigit(BigDecimal printed, int digits) {
        int decimals = Math.max(printed.scale(), digits - (printed.precision() - printed.scale()));
        return printed.signum() == 0
                ? BigDecimal.ZERO
                : new BigDecimal("0.5")
                        .movePointLeft(decimals)
                        .add(printed.abs().movePointLeft(11));
    }

    private BigDecimal sum() {
        BigDecimal value = product();
        while (true) {
            if (take("+")) {
                value = value.add(product());
            } else if (take("−")) {
                value = value.subtract(product());
            } else {
                return value;
            }
        }
    }

    private BigDecimal product() {
        BigDecimal value = operand();
        while (true) {
            if (take("×")) {
                value = value.multiply(operand());
            } else if (take("/")) {
                value = value.divide(operand(), DECIMAL128);
            } else {
                return value;
            }
        }
    }

    private BigDecimal operand() {
        if (take("√")) {
            return operand().sqrt(DECIMAL128);
        }
        boolean max = take("max(");
        if (max || take("(")) {
            BigDecimal value = sum();
            if (max && take(";")) {
                value = value.max(sum());
            }
            assertThat(tokens.poll()).isEqualTo(")");
            return value;
        }
        inputs.add(number(tokens.remove()));
        return inputs.get(inputs.size() - 1);
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }

    private BigDecimal number(String printed) {
        assertThat(printed).doesNotContain(decimalMark == ',' ? "." : ",");
        return new BigDecimal(printed.replace('−', '-').replace(decimalMark, '.'));
    }
}
