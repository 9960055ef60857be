package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import io.eluate.metrology.Weighting;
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
        if (deciding.size() < definition.result().injections()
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
        Double size = peak.height() != null ? peak.height() : peak.area();
        Double response = size == null ? null : Quantifier.response(size, peak.internalStandard(), sheet);
        double solution = Quantifier.solution(
                peak.function(), response, sheet.in(definition.result().byVolume()));
        RangeLimits limits = quantifier.limits(analyte, requireNonNullElse(peak.lowestLevel(), 0.0));
        BigDecimal value = quantifier.determination(
                analyte, solution, limits, size == null ? Worksheet.UNRECORDED : sheet.in(quantifier.unit()));
        return Decimals.same(value, published.value())
                ? Optional.of(new Reread(value, quantifier.dilution(), quantifier.unit(), limits, size != null))
                : Optional.empty();
    }

    @Override
    public CalibrationCurve curve(Calibration.AnalyteFit entry) {
        Optional<CalibrationFunction> function = entry.function();
        List<CalibrationCurve.Point> points = entry.points().stream()
                .map(point -> {
                    double concentration = requireNonNull(point.concentration());
                    Double readBack = function.filter(it -> !it.isExceededBy(point.response()))
                            .map(it -> it.concentration(point.response()).binary())
                            .orElse(null);
                    return new CalibrationCurve.Point(
                            point,
                            concentration,
                            point.response(),
                            concentration,
                            readBack,
                            readBack == null ? Double.NaN : readBack / concentration);
                })
                .toList();
        boolean ratio = entry.points().stream().anyMatch(point -> point.internalStandard() != null);
        boolean byHeight = definition.calibration().byHeight();
        Axis y = byHeight ? (ratio ? Axis.HEIGHT_RATIO : Axis.HEIGHT) : (ratio ? Axis.AREA_RATIO : Axis.AREA);
        String symbol = ratio ? "y" : byHeight ? "h" : "S";
        return new CalibrationCurve(
                Axis.CONCENTRATION,
                y,
                "c",
                points,
                function.map(it -> written(it, symbol)).orElse(null));
    }

    private CalibrationCurve.Fit written(CalibrationFunction function, String response) {
        if (definition.calibration().fit() == ExternalStandardDefinition.Fit.CONCENTRATION_ON_AREA) {
            return new CalibrationCurve.Fit(
                    function, "c", List.of(new Term(1 / function.slope(), response)), Weighting.NONE);
        }
        var terms = new ArrayList<Term>();
        Optional.ofNullable(function.curvature()).ifPresent(curvature -> terms.add(new Term(curvature, "c²")));
        terms.add(new Term(function.slope(), "c"));
        if (definition.calibration().hasIntercept()) {
            terms.add(new Term(function.intercept(), null));
        }
        return new CalibrationCurve.Fit(
                function, response, terms, definition.calibration().weighting());
    }
}
