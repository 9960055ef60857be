package io.eluate.method.explanation;

import io.eluate.fact.Calibration;
import io.eluate.json.Coded;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Weighting;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One analyte of a calibration, as it is drawn and written out.
 *
 * @param symbol of each point's {@code figure}
 * @param fit absent while the calibration is incomplete, or its areas unfit
 */
public record CalibrationCurve(
        Axis x,
        Axis y,
        String symbol,
        List<Point> points,
        @Nullable Fit fit) {
    public enum Axis implements Coded {
        CONCENTRATION,
        INJECTION,
        AREA,
        HEIGHT,
        AREA_RATIO,
        HEIGHT_RATIO,
        FACTOR
    }

    /**
     * One injection.
     *
     * @param figure what a table gives beside its area
     * @param readBack the concentration that the function gives for its response
     * @param ratio of what it reads to what it should; not finite where there is nothing to read it against
     */
    public record Point(
            Calibration.Point injection,
            double x,
            double y,
            double figure,
            @Nullable Double readBack,
            double ratio) {
        /** (ratio − 1) × 100, to two decimals. */
        public @Nullable BigDecimal residual() {
            return Double.isFinite(ratio) ? Decimals.round(Decimals.of(100 * (ratio - 1)), 2) : null;
        }
    }

    /** The function that is drawn, and its equation as the standard writes it: {@code symbol} = the sum of the terms. */
    public record Fit(CalibrationFunction function, String symbol, List<Term> terms, Weighting weighting) {}

    /** A constant has no variable. */
    public record Term(double coefficient, @Nullable String variable) {}
}
