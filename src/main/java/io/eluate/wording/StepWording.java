package io.eluate.wording;

import static java.util.stream.Collectors.joining;

import io.eluate.fact.Calibration;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.method.explanation.CalculationStep;
import io.eluate.method.explanation.CalculationStep.Heading;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.Formula;
import io.eluate.metrology.Expression;
import io.eluate.metrology.Expression.Operator;
import java.math.BigDecimal;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a procedure's steps out, for the console, the report and {@code evaluate} alike. It works nothing out. */
public record StepWording(MethodWording method) {
    /**
     * One step in words.
     *
     * @param runId absent from a step that draws on several runs
     * @param working the arithmetic, with its numbers
     * @param clause without the standard's designation; empty where the step has none
     */
    public record Row(@Nullable String runId, String what, String working, String clause) {}

    /** {@code calibrations} are as they stood when the result was issued. */
    public List<Row> of(Result result, ResultEntry entry, List<Calibration> calibrations) {
        List<CalculationStep> steps = method.explainer().steps(result, entry, calibrations);
        int digits = spreadDigits(steps);
        return steps.stream()
                .map(step -> row(isOfSpread(step) ? shortened(step, digits) : step.forPrinting()))
                .toList();
    }

    public String title(Formula formula) {
        return phrases(formula).getString(formula.code());
    }

    public String note(Formula formula, BigDecimal... figures) {
        return MessageFormat.format(
                phrases(formula).getString(formula.code() + ".note"),
                Arrays.stream(figures).map(this::number).toArray());
    }

    /** A calibration's function as the standard writes it. Empty while it has none. */
    public String equation(CalibrationCurve curve) {
        CalibrationCurve.Fit fit = curve.fit();
        if (fit == null) {
            return "";
        }
        var sum = new StringBuilder();
        for (CalibrationCurve.Term term : fit.terms()) {
            boolean negative = term.coefficient() < 0;
            sum.append(sum.isEmpty() ? (negative ? "−" : "") : (negative ? " − " : " + "))
                    .append(method.words().figure(Math.abs(term.coefficient())))
                    .append(term.variable() == null ? "" : "·" + term.variable());
        }
        String weight = switch (fit.weighting()) {
            case NONE -> "";
            case INVERSE -> "; w = 1/c";
            case INVERSE_SQUARE -> "; w = 1/c²";
        };
        return fit.symbol() + " = " + sum + weight;
    }

    /** The fewest at which a spread is still seen on its side of its limit. */
    private static int spreadDigits(List<CalculationStep> steps) {
        return IntStream.range(Phrases.ROUGH_DIGITS, CalculationStep.MOST_DIGITS)
                .filter(digits -> steps.stream()
                        .filter(step -> isOfSpread(step) && step instanceof CalculationStep.LimitCheck)
                        .allMatch(step -> step.withDigits(digits).isPresent()))
                .findFirst()
                .orElse(CalculationStep.MOST_DIGITS);
    }

    private static boolean isOfSpread(CalculationStep step) {
        return step.heading().formula().dimension() == Formula.Dimension.SPREAD;
    }

    private static CalculationStep shortened(CalculationStep step, int digits) {
        return step instanceof CalculationStep.Equation it
                ? it.forPrinting(digits)
                : step.withDigits(digits).orElseGet(step::forPrinting);
    }

    private Row row(CalculationStep step) {
        Heading heading = step.heading();
        return new Row(
                heading.runId(),
                (heading.compound() == null ? "" : method.name(heading.compound()) + ", ") + title(heading.formula()),
                working(step),
                Stream.concat(Stream.ofNullable(heading.clause()), heading.formula().number().stream())
                        .collect(joining(" ")));
    }

    private String working(CalculationStep step) {
        String unit = unit(step.heading());
        if (step instanceof CalculationStep.Equation it) {
            return written(it.expression()) + " = " + number(it.outcome()) + unit;
        }
        if (step instanceof CalculationStep.Rounding it) {
            return number(it.exact()) + " → " + number(it.rounded()) + unit;
        }
        if (step instanceof CalculationStep.LimitCheck it) {
            String sign = switch (it.relation()) {
                case BELOW -> " < ";
                case AT_MOST -> " ≤ ";
                case AT_LEAST -> " ≥ ";
                case ABOVE -> " > ";
            };
            return number(it.value()) + sign + number(it.limit()) + unit;
        }
        BigDecimal figure = ((CalculationStep.Statement) step).figure();
        return figure == null ? "" : number(figure) + unit;
    }

    private String unit(Heading heading) {
        return switch (heading.formula().dimension()) {
            case CONTENT -> heading.unit() == null ? "" : " " + method.words().of(heading.unit());
            case PERCENT, SPREAD -> " %";
            case NUMBER -> "";
        };
    }

    private String written(Expression expression) {
        if (expression instanceof Expression.Operation it) {
            return switch (it.operator()) {
                case PLUS -> written(it.left()) + " + " + bracketedIf(isNegative(it.right()), it.right());
                case MINUS -> written(it.left()) + " − " + factor(it.right());
                case TIMES -> factor(it.left()) + " × " + factor(it.right());
                case OVER ->
                    factor(it.left()) + " / "
                            + bracketedIf(!isNumber(it.right()) || isNegative(it.right()), it.right());
            };
        }
        if (expression instanceof Expression.Sum it) {
            return it.terms().stream().map(this::factor).collect(joining(" + "));
        }
        if (expression instanceof Expression.SquareRoot it) {
            return "√(" + written(it.operand()) + ")";
        }
        // A semicolon, since the comma may be the decimal mark.
        return expression instanceof Expression.NotNegative it
                ? "max(0; " + written(it.operand()) + ")"
                : number(expression.decimal());
    }

    private String factor(Expression expression) {
        boolean isSum = expression instanceof Expression.Sum
                || (expression instanceof Expression.Operation it
                        && (it.operator() == Operator.PLUS || it.operator() == Operator.MINUS));
        return bracketedIf(isSum || isNegative(expression), expression);
    }

    private String bracketedIf(boolean needed, Expression expression) {
        return needed ? "(" + written(expression) + ")" : written(expression);
    }

    private static boolean isNumber(Expression expression) {
        return expression instanceof Expression.Exact;
    }

    private static boolean isNegative(Expression expression) {
        return isNumber(expression) && expression.decimal().signum() < 0;
    }

    private String number(BigDecimal value) {
        return (value.signum() < 0 ? "−" : "") + method.words().exact(value.abs());
    }

    private ResourceBundle phrases(Formula formula) {
        Class<?> type = formula.getClass();
        return ResourceBundle.getBundle(
                type.getPackageName() + ".steps", method.words().language().locale(), type.getClassLoader());
    }
}
