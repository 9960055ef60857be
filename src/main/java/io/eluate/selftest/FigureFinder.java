package io.eluate.selftest;

import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Calibration.AnalyteFit;
import io.eluate.fact.Check;
import io.eluate.fact.Content;
import io.eluate.fact.Determination;
import io.eluate.fact.Determination.FatFigures;
import io.eluate.fact.Determination.PeakReading;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEntry.Working;
import io.eluate.fact.Rule;
import io.eluate.fact.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds one figure among the facts of an example, which has one calibration and one sample. */
record FigureFinder(Figure figure, List<Fact> facts) {
    Optional<Reading> find() {
        return switch (figure.quantity()) {
            case STANDARD -> number(point().map(Calibration.Point::concentration));
            case SLOPE -> number(fit().map(AnalyteFit::slope));
            case INVERSE_SLOPE -> number(fit().map(AnalyteFit::slope).map(slope -> 1 / slope));
            case INTERCEPT -> number(fit().map(AnalyteFit::intercept));
            case R2 -> number(fit().map(AnalyteFit::r2));
            case FACTOR -> number(fit().map(AnalyteFit::factor));
            case DETECTION_FACTOR -> number(fit().map(AnalyteFit::detectionFactor));
            case CALIBRATION -> term(fit().map(fit -> "Standing." + fit.status().code()));
            case STABILITY -> number(stabilityCheck().map(Check::observed));
            case DETERMINATION -> determined(determination().map(Determination::value));
            case SINGLE_POINT ->
                determined(determination()
                        .flatMap(it -> it.measured(PeakReading.class))
                        .map(PeakReading::singlePoint));
            case FAILED_SPREAD -> number(repeatabilityAlert().map(Alert::observed));
            case SPREAD -> number(working().map(Working::spread));
            case SPREAD_LIMIT -> number(working().map(Working::spreadLimit));
            case BASIS -> term(entry().map(ResultEntry::basis).map(basis -> "Basis." + basis.code()));
            case UNROUNDED -> number(working().map(Working::unrounded));
            case RESULT -> reported(entry().map(ResultEntry::value));
            case UNCERTAINTY -> reported(entry().map(ResultEntry::uncertainty));
            case PSB -> number(fat().map(FatFigures::psb));
            case MILK_FAT -> number(fat().map(FatFigures::milkFat));
            case CORRECTED_POP -> number(fat().map(FatFigures::correctedPop));
            case CORRECTED_SOS -> number(fat().map(FatFigures::correctedSos));
            case DECISION_LIMIT -> number(fat().map(FatFigures::decisionLimit));
            case EQUIVALENTS -> term(fat().map(fat -> fat.detected() ? "detected" : "not-detected"));
            case SHARE -> number(fat().map(FatFigures::tags).map(shares -> shares.get(figure.analyte())));
            case EQUIVALENTS_IN_FAT -> number(fat().map(FatFigures::cbe));
        };
    }

    private static Optional<Reading> number(Optional<? extends Number> value) {
        return value.filter(number -> Double.isFinite(number.doubleValue()))
                .map(number -> new Reading.Amount(new BigDecimal(number.toString()), null));
    }

    private static Optional<Reading> term(Optional<String> key) {
        return key.map(Reading.Term::new);
    }

    private Optional<Reading> determined(Optional<BigDecimal> value) {
        return amount(value, determination().map(Determination::unit));
    }

    private Optional<Reading> reported(Optional<BigDecimal> value) {
        return amount(value, entry().map(ResultEntry::unit));
    }

    private static Optional<Reading> amount(Optional<BigDecimal> value, Optional<Unit> unit) {
        return value.map(number -> new Reading.Amount(number, unit.orElse(null)));
    }

    private Optional<AnalyteFit> fit() {
        return all(Calibration.class)
                .flatMap(calibration -> calibration.analytes().stream())
                .filter(fit -> fit.analyte().equals(figure.analyte()))
                .findFirst();
    }

    private Optional<Calibration.Point> point() {
        return fit().stream()
                .flatMap(fit -> fit.points().stream())
                .filter(point -> point.runId().equals(figure.run()))
                .findFirst();
    }

    private Optional<Check> stabilityCheck() {
        return all(Check.class)
                .filter(check -> check.rule() == Rule.CALIBRATION_STABILITY
                        && check.subject().equals(figure.run()))
                .findFirst();
    }

    private Optional<Alert> repeatabilityAlert() {
        return all(Alert.class)
                .filter(alert -> alert.rule() == Rule.REPEATABILITY)
                .findFirst();
    }

    private Optional<ResultEntry> entry() {
        return all(Result.class).findFirst().flatMap(result -> result.entry(figure.analyte()));
    }

    private Optional<Working> working() {
        return entry().map(ResultEntry::working);
    }

    private Optional<Determination> determination() {
        return entry().flatMap(this::determinationIn);
    }

    private Optional<Determination> determinationIn(ResultEntry entry) {
        return entry.determinations().stream()
                .filter(it -> it.runId().equals(figure.run()))
                .findFirst();
    }

    /** They are listed with only one of the result's entries. */
    private Optional<FatFigures> fat() {
        return all(Result.class)
                .flatMap(result -> result.analytes().stream())
                .flatMap(entry -> determinationIn(entry).flatMap(it -> it.measured(FatFigures.class)).stream())
                .findFirst();
    }

    private <C extends Content> Stream<C> all(Class<C> type) {
        return facts.stream().map(Fact::content).filter(type::isInstance).map(type::cast);
    }
}
