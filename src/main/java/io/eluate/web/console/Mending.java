package io.eluate.web.console;

import static java.util.Comparator.comparing;

import io.eluate.fact.Alert;
import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.json.Coded;
import io.eluate.line.ControlChart;
import io.eluate.line.LineState;
import io.eluate.metrology.ChartRule;
import io.eluate.run.Code;
import io.eluate.store.repository.LaterRuns;
import io.eluate.store.repository.LineStates;
import io.eluate.wording.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What shows that an alert's fault is over. An alert is taken for mended only on such evidence.
 *
 * @param subject the later calibration, check or sample, or the test that had failed
 */
record Mending(Kind kind, String subject) {
    enum Kind implements Coded {
        RECALIBRATED,
        CHECK_PASSED,
        COLUMN_PASSED,
        RESULT_FINAL,
        CHART_QUIET
    }

    /** The holds that leave a calibration itself sound. */
    private static final Set<Reason> NOT_OF_CALIBRATION =
            Set.of(Reason.SUITABILITY_FAILED, Reason.SUITABILITY_OVERDUE, Reason.CHECK_OVERDUE, Reason.CONTROL_OVERDUE);

    /** The line must have been read after the alert, or a new failure would be held against the state before it. */
    static Optional<Mending> of(Alert alert, LineStates.Reading line, LaterRuns later) {
        LineState state = line.lasting().state();
        return switch (alert.rule()) {
            case CALIBRATION_FIT, STOCK_CONCENTRATION, RESPONSE_FACTOR, CALIBRATION_RESIDUAL, CALIBRATION_EXPIRED ->
                recalibrated(alert, state);
            case CALIBRATION_STABILITY ->
                recalibrated(alert, state)
                        .or(() -> passed(alert, alert.rule(), line, later).filter(it -> isCalibrated(alert, state)));
            case RESOLUTION, PLATES, ASYMMETRY -> columnPassed(alert, state);
            case BLANK -> passed(alert, Rule.BLANK, line, later);
            case SPIKE_AMOUNT, SPIKE_RECOVERY -> passed(alert, Rule.SPIKE_RECOVERY, line, later);
            case CHART_REPEATABILITY, CHART_PRECISION, CHART_TRUENESS -> chartQuiet(alert, line, later);
            // Determinations that keep disagreeing may still give a median, and their cause has yet to be found.
            case REPEATABILITY ->
                alert.severity() == Severity.WARNING ? resultFinal(alert, line, later) : Optional.empty();
            case NO_CALIBRATION, MIXED_AREA_SOURCES, CONDITIONS_DIFFER, DOUBTFUL_IDENTITY, INTERNAL_STANDARD_RECOVERY ->
                resultFinal(alert, line, later);
            default -> Optional.empty();
        };
    }

    String text(Phrases words) {
        return words.fill("mended." + kind.code(), subject);
    }

    private static Optional<Mending> recalibrated(Alert alert, LineState state) {
        List<LineState.Governing> governing = governing(alert, state);
        boolean allLater = governing.stream()
                .allMatch(it -> it.acquiredAt().isAfter(alert.acquiredAt().toInstant())
                        && !new Code(it.calibration(), it.firstRun())
                                .equals(new Code(alert.subject(), alert.firstRun())));
        return allLater && isCalibrated(alert, state)
                ? Optional.of(new Mending(Kind.RECALIBRATED, governing.get(0).calibration()))
                : Optional.empty();
    }

    /** Whether a sound calibration governs the alert's analyte or, if it names none, every analyte. */
    private static boolean isCalibrated(Alert alert, LineState state) {
        return !governing(alert, state).isEmpty()
                && state.holds().stream()
                        .noneMatch(hold ->
                                !NOT_OF_CALIBRATION.contains(hold.reason()) && concerns(alert, hold.analytes()));
    }

    private static List<LineState.Governing> governing(Alert alert, LineState state) {
        return state.calibrations().stream()
                .filter(it -> concerns(alert, it.analytes()))
                .toList();
    }

    private static boolean concerns(Alert alert, List<String> analytes) {
        return alert.analyte() == null || analytes.isEmpty() || analytes.contains(alert.analyte());
    }

    /** Nothing but a test that passes lifts such a hold. */
    private static Optional<Mending> columnPassed(Alert alert, LineState state) {
        return state.holds().stream().anyMatch(hold -> hold.reason() == Reason.SUITABILITY_FAILED)
                ? Optional.empty()
                : Optional.of(new Mending(Kind.COLUMN_PASSED, alert.subject()));
    }

    private static Optional<Mending> passed(Alert alert, Rule rule, LineStates.Reading line, LaterRuns later) {
        return later.lastCheck(line, rule, alert.analyte())
                .filter(last -> last.passed() && last.acquiredAt().isAfter(alert.acquiredAt()))
                .map(last -> new Mending(Kind.CHECK_PASSED, last.subject()));
    }

    /** A cumulative sum starts again after its signal, so the points that follow it prove nothing. */
    private static Optional<Mending> chartQuiet(Alert alert, LineStates.Reading line, LaterRuns later) {
        if (alert.analyte() == null || alert.signal() == ChartRule.CUSUM) {
            return Optional.empty();
        }
        List<ControlChart.Point> last = later.lastPoints(line, alert.rule(), alert.analyte());
        return last.stream()
                .max(comparing(ControlChart.Point::acquiredAt))
                .filter(newest -> newest.acquiredAt().isAfter(alert.acquiredAt())
                        && last.stream().allMatch(point -> point.signals().isEmpty()))
                .map(newest -> new Mending(Kind.CHART_QUIET, newest.sample()));
    }

    private static Optional<Mending> resultFinal(Alert alert, LineStates.Reading line, LaterRuns later) {
        return Optional.ofNullable(alert.sample())
                .filter(sample -> later.isFinal(line, new Code(sample, alert.firstRun())))
                .map(sample -> new Mending(Kind.RESULT_FINAL, sample));
    }
}
