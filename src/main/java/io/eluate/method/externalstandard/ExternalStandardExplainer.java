package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Determination.PeakReading;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.CalibrationCurve.Axis;
import io.eluate.method.explanation.CalibrationCurve.Term;
import io.eluate.method.explanation.Explainer;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.metrology.Decimals;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes a published entry through the {@link Quantifier} and the {@link ResultRule} again. */
record ExternalStandardExplainer(ExternalStandardDefinition definition) implements Explainer {
    private record Reread(BigDecimal value, BigDecimal dilution, Unit unit, RangeLimits limits, boolean hasPeak)
            implements Parallel {}

    @Override
    public boolean workAgain(Result result, ResultEntry entry, List<Calibration> calibrations, Worksheet blank) {
        Analyte analyte = definition.analyte(entry.analyte());
        Worksheet sheet = blank.under(definition.result().clause());
        var deciding = new ArrayList<Reread>();
        for (Determination published : Iterables.filter(entry.determinations(), Determination::used)) {
            Optional<Reread> reread = reread(analyte, result, published, sheet.ofRun(published.runId()));
            if (reread.isEmpty()) {
                return false;
            }
            deciding.add(reread.get());
        }
        var rule = new ResultRule(definition, analyte);
        if (deciding.size() < 2
                || !(rule.acceptance(deciding) instanceof Acceptance.Accepted accepted)
                || accepted.basis().determinations() != deciding.size()) {
            return false;
        }
        Worksheet ofAll = sheet.in(deciding.get(0).unit());
        BigDecimal unrounded = ResultRule.unrounded(deciding, accepted.basis(), ofAll);
        return rule.verdict(unrounded, accepted.basis(), deciding, ofAll).agreesWith(entry);
    }

    /** Empty unless it comes to the published value. */
    private Optional<Reread> reread(Analyte analyte, Result result, Determination published, Worksheet sheet) {
        List<Step> preparation = result.runs().stream()
                .filter(run -> run.runId().equals(published.runId()))
                .findFirst()
                .map(Result.Source::preparation)
                .orElse(null);
        if (preparation == null || !(published.measurement() instanceof PeakReading peak) || peak.function() == null) {
            return Optional.empty();
        }
        var quantifier = new Quantifier(definition, preparation, sheet);
        double solution = Quantifier.solution(
                peak.function(), peak.area(), sheet.in(definition.result().byVolume()));
        BigDecimal value = quantifier.determination(
                analyte, solution, peak.area() == null ? Worksheet.UNRECORDED : sheet.in(quantifier.unit()));
        return Decimals.same(value, published.value())
                ? Optional.of(new Reread(
                        value,
                        quantifier.dilution(),
                        quantifier.unit(),
                        quantifier.limits(analyte),
                        peak.area() != null))
                : Optional.empty();
    }

    @Override
    public CalibrationCurve curve(Calibration.AnalyteFit entry) {
        CalibrationFunction function = entry.slope() == null || entry.intercept() == null
                ? null
                : CalibrationFunction.of(entry.slope(), entry.intercept());
        List<CalibrationCurve.Point> points = entry.points().stream()
                .map(point -> {
                    double concentration = requireNonNull(point.concentration());
                    double readBack = function == null
                            ? Double.NaN
                            : function.concentration(point.area()).binary();
                    return new CalibrationCurve.Point(
                            point, concentration, point.area(), concentration, readBack / concentration);
                })
                .toList();
        return new CalibrationCurve(
                Axis.CONCENTRATION, Axis.AREA, "c", points, function == null ? null : written(function));
    }

    private CalibrationCurve.Fit written(CalibrationFunction function) {
        var slope = new Term(function.slope(), "c");
        return switch (definition.calibration().fit()) {
            case AREA_ON_CONCENTRATION -> new CalibrationCurve.Fit(function, "S", List.of(slope));
            case CONCENTRATION_ON_AREA ->
                new CalibrationCurve.Fit(function, "c", List.of(new Term(1 / function.slope(), "S")));
            case LINE_ON_LEVEL_MEANS ->
                new CalibrationCurve.Fit(function, "S", List.of(slope, new Term(function.intercept(), null)));
        };
    }
}
