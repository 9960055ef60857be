package io.eluate.method.cocoa;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.EntryVerdict;
import io.eluate.method.explanation.CalibrationCurve;
import io.eluate.method.explanation.CalibrationCurve.Axis;
import io.eluate.method.explanation.DecisionChart;
import io.eluate.method.explanation.DecisionChart.Place;
import io.eluate.method.explanation.Explainer;
import io.eluate.method.explanation.Formula;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Basis;
import io.eluate.metrology.CalibrationFunction;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Weighting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes a published entry through the {@link FatCalculation} and the {@link ChocolateCalculation} again. */
record CocoaExplainer(CocoaDefinition definition) implements Explainer {
    /** The stretch of corrected SOS, in %, that the butter line is drawn over at the least. */
    private static final Range<Double> USUAL_SOS = Range.closed(28.0, 40.0);

    @Override
    public boolean workAgain(Result result, ResultEntry entry, List<Calibration> calibrations, Worksheet blank) {
        CocoaEntry kind = Coded.parse(CocoaEntry.class, entry.analyte()).orElseThrow();
        Worksheet sheet = blank.under(definition.reporting(kind).clause()).in(ChocolateCalculation.UNIT);
        var calculation = new ChocolateCalculation(definition);
        BigDecimal totalFat = result.entry(CocoaEntry.TOTAL_FAT.code())
                .map(ResultEntry::value)
                .orElse(null);
        var values = new ArrayList<BigDecimal>();
        boolean detected = false;
        for (Determination published : Iterables.filter(entry.determinations(), Determination::used)) {
            Worksheet ofRun = sheet.ofRun(published.runId());
            BigDecimal value;
            if (published.measurement() instanceof Determination.Weights weights) {
                value = calculation.fatContent(weights, ofRun);
            } else {
                FatFigures figures = figures(
                                result, published, calibrations, step -> step == kind ? ofRun : Worksheet.UNRECORDED)
                        .orElse(null);
                if (figures == null) {
                    return false;
                }
                detected = figures.detected();
                value = calculation.value(kind, figures, totalFat, ofRun);
            }
            if (!Decimals.same(value, published.value())) {
                return false;
            }
            Optional.ofNullable(value).ifPresent(values::add);
        }
        Basis basis = values.size() == 1 ? Basis.SINGLE : Basis.MEAN_OF_2;
        EntryVerdict verdict = kind == CocoaEntry.TOTAL_FAT
                ? calculation.totalFat(values, basis, sheet)
                : calculation.verdict(kind, detected, values, basis, sheet);
        return verdict.agreesWith(entry);
    }

    /** Empty unless the calibrations are at hand, and give the published figures. */
    private Optional<FatFigures> figures(
            Result result,
            Determination injection,
            List<Calibration> calibrations,
            Function<CocoaEntry, Worksheet> sheets) {
        return injections(result)
                .filter(it -> it.runId().equals(injection.runId()))
                .findFirst()
                .flatMap(listed -> {
                    var published = (FatFigures) listed.measurement();
                    var factors = new HashMap<String, AnalyteResponse.Factors>();
                    for (Calibrated part : readAgainst(listed)) {
                        factors(part, calibrations).ifPresent(found -> factors.put(part.compound(), found));
                    }
                    if (!factors.keySet().containsAll(definition.calibrated())) {
                        return Optional.empty();
                    }
                    var again = new FatCalculation(
                            definition,
                            published.areas(),
                            published.totalTagArea(),
                            published.sampleMgPerMl(),
                            published.cholestaneMgPerMl(),
                            id -> requireNonNull(factors.get(id)));
                    return Optional.of(again.figures(published.tagCalibrationCode(), sheets))
                            .filter(published::equals);
                });
    }

    private static Optional<AnalyteResponse.Factors> factors(Calibrated part, List<Calibration> calibrations) {
        return calibrations.stream()
                .filter(calibration -> calibration.code().equals(part.calibration()))
                .flatMap(calibration -> calibration.analytes().stream())
                .filter(fit -> fit.analyte().equals(part.compound()))
                .findFirst()
                .flatMap(fit -> Optional.ofNullable(fit.factor())
                        .map(factor -> new AnalyteResponse.Factors(factor, fit.detectionFactor())));
    }

    /** Each injection's factor, against their mean. */
    @Override
    public CalibrationCurve curve(Calibration.AnalyteFit entry) {
        Double mean = entry.factor();
        var points = new ArrayList<CalibrationCurve.Point>();
        for (Calibration.Point point : entry.points()) {
            double factor = requireNonNull(point.factor());
            points.add(new CalibrationCurve.Point(
                    point, points.size() + 1, factor, factor, null, mean == null ? Double.NaN : factor / mean));
        }
        CalibrationCurve.Fit fit = mean == null
                ? null
                : new CalibrationCurve.Fit(
                        CalibrationFunction.of(0, mean, null),
                        "F",
                        List.of(new CalibrationCurve.Term(mean, null)),
                        Weighting.NONE);
        return new CalibrationCurve(Axis.INJECTION, Axis.FACTOR, "F", points, fit);
    }

    @Override
    public List<Calibrated> readAgainst(ResultEntry entry, Determination determination) {
        return readAgainst(determination);
    }

    private List<Calibrated> readAgainst(Determination determination) {
        return determination.measurement() instanceof FatFigures fat && determination.calibration() != null
                ? definition.calibrated().stream()
                        .map(id -> new Calibrated(
                                id.equals(CocoaDefinition.PSB)
                                        ? requireNonNull(determination.calibration())
                                        : fat.tagCalibrationCode(),
                                id))
                        .toList()
                : List.of();
    }

    @Override
    public Optional<ResultEntry> mainEntry(Result result) {
        return result.entry(CocoaEntry.CBE_IN_FAT.code());
    }

    @Override
    public Optional<Unit> spreadUnit() {
        return Optional.of(ChocolateCalculation.UNIT);
    }

    @Override
    public Optional<Formula> uncertaintyKind() {
        return Optional.of(CocoaFormula.PREDICTION_ERROR);
    }

    /** Each injection against the line of (14). Pure cocoa butter lies under it. */
    @Override
    public Optional<DecisionChart> decisionChart(Result result) {
        List<DecisionChart.Point> points = injections(result)
                .map(it -> {
                    var fat = (FatFigures) it.measurement();
                    var place = new Place(
                            fat.correctedSos().doubleValue(), fat.correctedPop().doubleValue());
                    return new DecisionChart.Point(
                            it.runId(),
                            place,
                            it.used(),
                            fat.detected() ? CocoaFormula.DETECTED : CocoaFormula.PURE_BUTTER,
                            fat.detected());
                })
                .toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Range<Double> sos = USUAL_SOS.span(
                Range.encloseAll(Lists.transform(points, point -> point.place().x())));
        return Optional.of(new DecisionChart(
                CocoaDefinition.SOS,
                CocoaDefinition.POP,
                CocoaFormula.BUTTER_LINE,
                onLine(sos.lowerEndpoint() - 1),
                onLine(sos.upperEndpoint() + 1),
                points));
    }

    private Place onLine(double sos) {
        return new Place(sos, definition.decision().popAt(sos).binary());
    }

    /** Those of the one entry that lists each injection's figures. */
    private static Stream<Determination> injections(Result result) {
        return result.entry(CocoaEntry.CBE_IN_FAT.code()).stream()
                .flatMap(entry -> entry.determinations().stream())
                .filter(it -> it.measurement() instanceof FatFigures);
    }
}
