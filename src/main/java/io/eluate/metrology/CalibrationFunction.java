package io.eluate.metrology;

/** How a detector's response S follows from a concentration c, and the way back. */
public sealed interface CalibrationFunction {
    double response(double concentration);

    /** The concentration that gives this response. It is negative for a response under the intercept. */
    Expression concentration(double response);

    double slope();

    double intercept();

    /** From the coefficients that facts publish. */
    static CalibrationFunction of(double slope, double intercept) {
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
}
