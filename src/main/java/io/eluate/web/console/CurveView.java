package io.eluate.web.console;

import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.CalibrationCurve.Point;
import io.eluate.plot.CalibrationPlots;
import io.eluate.plot.Plot;
import io.eluate.run.Line;
import io.eluate.wording.MethodWording;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One analyte of a calibration, with the plots of its curve and its residuals. */
public record CurveView(Line line, Calibration.AnalyteFit entry, CalibrationCurve curve, MethodWording method) {
    public @Nullable Diagnosis diagnosis() {
        return entry.diagnosis() == null ? null : method.worded(entry.diagnosis());
    }

    public boolean atFault(Point point) {
        return plots().atFault(point);
    }

    /** In %, and never rounded on to a limit that it has broken. */
    public String residual(Point point) {
        Diagnosis diagnosis = entry.diagnosis();
        BigDecimal limit = diagnosis == null ? null : diagnosis.limit();
        return method.words().beside(point.residual(), 2, limit == null ? List.of() : List.of(limit, limit.negate()));
    }

    /** Whether the points have a figure for this column of the table. */
    public boolean hasHeights() {
        return any(Calibration.Point::height);
    }

    public boolean hasInternalStandard() {
        return any(Calibration.Point::internalStandard);
    }

    public boolean hasWeights() {
        return any(Calibration.Point::weight);
    }

    public boolean readsBack() {
        return curve.points().stream().anyMatch(point -> point.readBack() != null);
    }

    private boolean any(Function<Calibration.Point, @Nullable Double> figure) {
        return entry.points().stream().anyMatch(point -> figure.apply(point) != null);
    }

    public Plot plot() {
        return plots().curve();
    }

    public Plot residuals() {
        return plots().residuals();
    }

    private CalibrationPlots plots() {
        return new CalibrationPlots(entry, method, runId -> Links.run(line, runId));
    }
}
