package io.eluate.intake;

import com.google.common.primitives.Booleans;
import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the steps that dilute a sample. */
final class PreparationReader {

    /** Steps that cancel exactly may come to a hair under 1 in binary. */
    private static final double UNDILUTED = 1 - 1e-12;

    private PreparationReader() {}

    static List<Step> read(JsonField field) {
        Problems problems = field.problems();
        int before = problems.count();
        var steps = new ArrayList<Step>();
        for (JsonField item : field.items(Expectation.STEPS)) {
            Step step = step(item);
            if (step != null) {
                steps.add(step);
            }
        }
        if (problems.count() > before) {
            return List.of();
        }
        double dilution = Step.dilution(steps);
        if (dilution < UNDILUTED) {
            field.reject(
                    RunProblem.DILUTION_BELOW_ONE,
                    new BigDecimal(dilution, new MathContext(6, RoundingMode.HALF_UP)).stripTrailingZeros());
        } else if (dilution > JsonField.LARGEST.doubleValue()) {
            field.reject(RunProblem.DILUTION_TOO_LARGE);
        }
        return List.copyOf(steps);
    }

    private static @Nullable Step step(JsonField step) {
        if (!step.requireObject(Expectation.STEP)) {
            return null;
        }
        boolean byVolume =
                step.get("aliquotMl").isPresent() || step.get("flaskMl").isPresent();
        boolean byMass = step.get("sampleG").isPresent() || step.get("totalG").isPresent();
        int kinds = Booleans.countTrue(byVolume, byMass, step.get("factor").isPresent());
        if (kinds != 1) {
            step.reject(kinds == 0 ? RunProblem.UNKNOWN_STEP : RunProblem.MIXED_STEP, Expectation.STEP_FIELDS);
            return null;
        }
        if (byVolume) {
            Double aliquot = step.get("aliquotMl").positive();
            Double flask = step.get("flaskMl").positive();
            return aliquot == null || flask == null ? null : new Step.ByVolume(aliquot, flask);
        }
        if (byMass) {
            return byMass(step);
        }
        Double factor = step.get("factor").positive();
        return factor == null ? null : new Step.ByFactor(factor);
    }

    private static @Nullable Step byMass(JsonField step) {
        Double sample = step.get("sampleG").positive();
        Double total = step.get("totalG").positive();
        if (sample == null || total == null) {
            return null;
        }
        if (sample > total) {
            step.get("sampleG").expected(Expectation.AT_MOST_TOTAL);
        }
        return new Step.ByMass(sample, total);
    }
}
