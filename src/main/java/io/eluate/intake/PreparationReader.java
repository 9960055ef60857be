package io.eluate.intake;

import com.google.common.primitives.Booleans;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the steps that dilute a sample. */
final class PreparationReader {
    private static final String A_STEP = "aliquotMl with flaskMl, sampleG with totalG, or factor";

    /** Steps that cancel exactly may come to a hair under 1 in binary. */
    private static final double UNDILUTED = 1 - 1e-12;

    private PreparationReader() {}

    static List<Step> read(JsonField field) {
        Problems problems = field.problems();
        int before = problems.count();
        var steps = new ArrayList<Step>();
        for (JsonField item :
                field.items("a list of steps, such as [{\"aliquotMl\": 5, \"flaskMl\": 100}], or [] if undiluted")) {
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
            field.refuse("comes to a dilution of "
                    + new BigDecimal(dilution, new MathContext(6, RoundingMode.HALF_UP)).stripTrailingZeros()
                    + "; expected at least 1: are two fields swapped?");
        } else if (dilution > JsonField.LARGEST.doubleValue()) {
            field.refuse("comes to a dilution above 1e15; expected a smaller one");
        }
        return List.copyOf(steps);
    }

    private static @Nullable Step step(JsonField step) {
        if (!step.requireObject("an object: " + A_STEP)) {
            return null;
        }
        boolean byVolume =
                step.get("aliquotMl").isPresent() || step.get("flaskMl").isPresent();
        boolean byMass = step.get("sampleG").isPresent() || step.get("totalG").isPresent();
        int kinds = Booleans.countTrue(byVolume, byMass, step.get("factor").isPresent());
        if (kinds != 1) {
            step.refuse((kinds == 0 ? "is no known kind of step" : "mixes kinds of step") + "; expected " + A_STEP);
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
            step.get("sampleG").expected("no more than totalG: are the two swapped?");
        }
        return new Step.ByMass(sample, total);
    }
}
