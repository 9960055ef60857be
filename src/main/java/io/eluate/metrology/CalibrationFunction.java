package io.eluate.metrology;

import org.jspecify.annotations.Nullable;

/** How a detector's response S follows from a concentration c, and the way back. */
public sealed interface CalibrationFunction {
    double response(double concentration);

    /** The concentration that gives this response. It is negative for a response under the intercept. */
    Expression concentration(double response);

    double slope();

    double intercept();

    /** Only a quadratic has one. */
    default @Nullable Double curvature() {
        return null;
    }

    /** Whether the response is greater than any that the function gives. */
    default boolean isExceededBy(double response) {
        return false;
    }

    /** From the coefficients that facts publish. */
    static CalibrationFunction of(double slope, double intercept, @Nullable Double curvature) {
        if (curvature != null) {
            return new Quadratic(slope, intercept, curvature);
        }
        return Double.compare(intercept, 0) == 0 ? new Proportional(slope) : new StraightLine(slope, intercept);
    }

    /** S = k·c. */
    record Proportional(double slope) implements CalibrationFunction {
        @Override
        public double response(double concentration) {
            return slope * concentration;
        }

        @Override
        public Expression concentration(double response) {
            return Expression.of(response).over(slope);
        }

        @Override
        public double intercept() {
            return 0;
        }
    }

    /** S = k·c + b. */
    record StraightLine(double slope, double intercept) implements CalibrationFunction {
        @Override
        public double response(double concentration) {
            return slope * concentration + intercept;
        }

        @Override
        public Expression concentration(double response) {
            return Expression.of(response).minus(intercept).over(slope);
        }
    }

    /** S = b + k·c + q·c², read on its rising branch. */
    record Quadratic(double slope, double intercept, Double curvature) implements CalibrationFunction {
        @Override
        public double response(double concentration) {
            return intercept + (slope + curvature * concentration) * concentration;
        }

        /**
         * c = 2·(S − b) / (k + √(k² + 4·q·(S − b))), the form of the root that keeps its digits as q nears 0. A response that the
         * curve never reaches gives 0 if it lies under it, and the concentration of the curve's top if over.
         */
        @Override
        public Expression concentration(double response) {
            Expression rise = intercept == 0
                    ? Expression.of(response)
                    : Expression.of(response).minus(intercept);
            Expression discriminant = discriminant(rise);
            if (discriminant.binary() < 0) {
                return Expression.of(curvature < 0 ? -slope / (2 * curvature) : 0);
            }
            return Expression.of(2)
                    .times(rise)
                    .over(Expression.of(slope).plus(new Expression.SquareRoot(discriminant)));
        }

        @Override
        public boolean isExceededBy(double response) {
            return curvature < 0
                    && discriminant(Expression.of(response - intercept)).binary() < 0;
        }

        private Expression discriminant(Expression rise) {
            Expression square = Expression.of(slope).times(slope);
            Expression bend = Expression.of(4).times(Math.abs(curvature)).times(rise);
            return curvature < 0 ? square.minus(bend) : square.plus(bend);
        }
    }
}
