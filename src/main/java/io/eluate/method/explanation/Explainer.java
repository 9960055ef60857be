package io.eluate.method.explanation;

import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.run.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Explains a procedure's published facts. Facts hold inputs and outcomes but no steps, so the steps are had by working the entry
 * out again, from those inputs and with the code that evaluation uses.
 */
public interface Explainer {
    /** One compound's part of a calibration. */
    record Calibrated(Code calibration, String compound) {}

    /**
     * The steps of a final entry, and none of any other. Where they don't lead to the published figures, as they may not for a fact
     * of an earlier release, there is only a statement that says so.
     *
     * @param calibrations the line's, as they stood when the result was issued
     */
    default List<CalculationStep> steps(Result result, ResultEntry entry, List<Calibration> calibrations) {
        var steps = new ArrayList<CalculationStep>();
        Worksheet sheet = Worksheet.recordingInto(steps);
        if (entry.status().isFinal() && !workAgain(result, entry, calibrations, sheet)) {
            steps.clear();
            sheet.state(CommonFormula.NOT_REPEATABLE, null);
        }
        return steps;
    }

    /** Works a final entry out on the sheet, and says whether every figure came out as it was published. */
    boolean workAgain(Result result, ResultEntry entry, List<Calibration> calibrations, Worksheet sheet);

    CalibrationCurve curve(Calibration.AnalyteFit entry);

    /** What a determination was read against. */
    default List<Calibrated> readAgainst(ResultEntry entry, Determination determination) {
        return determination
                .calibrations()
                .map(code -> new Calibrated(code, entry.analyte()))
                .toList();
    }

    /** The entry whose calculation a reader wants first. */
    default Optional<ResultEntry> mainEntry(Result result) {
        return result.analytes().stream().filter(entry -> entry.value() != null).findFirst();
    }

    /** That of an entry's spread and its limit. Empty where they are in % of the mean. */
    default Optional<Unit> spreadUnit() {
        return Optional.empty();
    }

    /** What the figure after ± is. Empty where it is a bound at P = 0.95, from the method's δ. */
    default Optional<Formula> uncertaintyKind() {
        return Optional.empty();
    }

    default Optional<DecisionChart> decisionChart(Result result) {
        return Optional.empty();
    }
}
