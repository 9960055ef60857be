package io.eluate.method.explanation;

import io.eluate.fact.Unit;
import io.eluate.method.explanation.CalculationStep.Heading;
import io.eluate.method.explanation.CalculationStep.Relation;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a procedure does its arithmetic. Evaluation passes {@link #UNRECORDED} and gets the figures alone. An {@link Explainer}
 * passes a recording one to the same code, and gets the steps too.
 */
public final class Worksheet {
    public static final Worksheet UNRECORDED = new Worksheet(null, null, null, null, null);

    private final @Nullable List<CalculationStep> steps;
    private final @Nullable String runId;
    private final @Nullable String compound;
    private final @Nullable Unit unit;
    private final @Nullable String clause;

    private Worksheet(
            @Nullable List<CalculationStep> steps,
            @Nullable String runId,
            @Nullable String compound,
            @Nullable Unit unit,
            @Nullable String clause) {
        this.steps = steps;
        this.runId = runId;
        this.compound = compound;
        this.unit = unit;
        this.clause = clause;
    }

    static Worksheet recordingInto(List<CalculationStep> steps) {
        return new Worksheet(steps, null, null, null, null);
    }

    /** The same sheet, for the steps of one run. The next three work likewise. */
    public Worksheet ofRun(String id) {
        return steps == null ? this : new Worksheet(steps, id, compound, unit, clause);
    }

    public Worksheet ofCompound(String id) {
        return steps == null ? this : new Worksheet(steps, runId, id, unit, clause);
    }

    public Worksheet in(Unit other) {
        return steps == null ? this : new Worksheet(steps, runId, compound, other, clause);
    }

    public Worksheet under(@Nullable String other) {
        return steps == null ? this : new Worksheet(steps, runId, compound, unit, other);
    }

    /** As {@link Expression#binary}. A bare number is no step. */
    public double binary(Formula formula, Expression expression) {
        double outcome = expression.binary();
        if (steps != null && !(expression instanceof Expression.Measured)) {
            steps.add(new CalculationStep.Equation(heading(formula), expression, Decimals.of(outcome)));
        }
        return outcome;
    }

    /** As {@link Expression#decimal}. A bare number is no step. */
    public BigDecimal decimal(Formula formula, Expression expression) {
        BigDecimal outcome = expression.decimal();
        if (steps != null && !(expression instanceof Expression.Exact)) {
            steps.add(new CalculationStep.Equation(heading(formula), expression, outcome));
        }
        return outcome;
    }

    public double notNegative(double value) {
        return (value < 0 ? this : UNRECORDED)
                .binary(CommonFormula.NOT_NEGATIVE, new Expression.NotNegative(Expression.of(value)));
    }

    /** The mean or the median of the deciding values, or the only one. */
    public BigDecimal combine(Basis basis, List<BigDecimal> values) {
        return basis.equals(Basis.SINGLE)
                ? values.get(0)
                : decimal(basis.median() ? CommonFormula.MEDIAN : CommonFormula.MEAN, basis.combine(values));
    }

    /** Half up, and to tens or hundreds for negative decimals. It is no step where the figure is already printed as it comes out. */
    public BigDecimal round(Formula formula, BigDecimal value, int decimals) {
        BigDecimal rounded = Decimals.round(value, decimals);
        if (steps != null && (rounded.compareTo(value) != 0 || value.precision() > CalculationStep.DIGITS)) {
            steps.add(new CalculationStep.Rounding(heading(formula), value, rounded));
        }
        return decimals < 0 ? rounded.setScale(0) : rounded;
    }

    /** Whether the value is under the limit. An answer without a formula is no step. */
    public boolean below(BigDecimal value, BigDecimal limit, Formula ifSo, @Nullable Formula ifNot) {
        boolean below = Decimals.below(value, limit);
        note(below ? ifSo : ifNot, value, below ? Relation.BELOW : Relation.AT_LEAST, limit);
        return below;
    }

    /** As {@link #below}. */
    public boolean above(BigDecimal value, BigDecimal limit, Formula ifSo, @Nullable Formula ifNot) {
        boolean above = Decimals.above(value, limit);
        note(above ? ifSo : ifNot, value, above ? Relation.ABOVE : Relation.AT_MOST, limit);
        return above;
    }

    public void state(Formula formula, @Nullable BigDecimal figure) {
        if (steps != null) {
            steps.add(new CalculationStep.Statement(heading(formula), figure));
        }
    }

    private void note(@Nullable Formula formula, BigDecimal value, Relation relation, BigDecimal limit) {
        if (steps != null && formula != null) {
            steps.add(new CalculationStep.LimitCheck(heading(formula), value, relation, limit));
        }
    }

    private Heading heading(Formula formula) {
        return new Heading(formula, runId, compound, unit, clause);
    }
}
