package io.eluate.method.externalstandard;

import io.eluate.method.externalstandard.ExternalStandardDefinition.CalibrationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.ResultPolicy;
import io.eluate.metrology.Weighting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells the author of a method file how its policies were understood. */
final class DefinitionSummary {
    private DefinitionSummary() {}

    static List<String> of(ExternalStandardDefinition definition) {
        var lines = new ArrayList<>(List.of(
                fit(definition.calibration()), acceptance(definition.calibration()), result(definition.result())));
        for (Analyte analyte : definition.analytes()) {
            definition
                    .internalStandardOf(analyte)
                    .ifPresent(standard -> lines.add(analyte.id() + " is read against " + standard.id()));
        }
        return lines;
    }

    private static String fit(CalibrationPolicy policy) {
        return "fit: %s%s, by %s%s, on at least %d levels × %d"
                .formatted(
                        policy.fit().code(),
                        policy.hasIntercept() ? "" : " through the origin",
                        policy.byHeight() ? "height" : "area",
                        policy.weighting() == Weighting.NONE
                                ? ""
                                : ", weighted " + policy.weighting().code(),
                        policy.levels(),
                        policy.injections());
    }

    private static String acceptance(CalibrationPolicy policy) {
        var tests = new StringJoiner(", ", "accepted if: ", "");
        add(tests, "R² ≥ ", policy.minR2(), "");
        add(tests, "levels read back within ", policy.maxLevelDeviation(), " %");
        add(tests, "the lowest reads back within ", policy.maxLowestLevelDeviation(), " %");
        add(tests, "the responses' RSD ≤ ", policy.maxResponseRsd(), " %");
        return tests.toString();
    }

    private static void add(StringJoiner tests, String before, @Nullable BigDecimal limit, String after) {
        if (limit != null) {
            tests.add(before + limit.toPlainString() + after);
        }
    }

    private static String result(ResultPolicy policy) {
        return "result: %s%s, to %s, from at least %d injection%s (%s)"
                .formatted(
                        policy.byVolume().code(),
                        policy.byMass() == null ? "" : " or " + policy.byMass().code(),
                        policy.significantDigits() == null
                                ? policy.decimals() + " decimals"
                                : policy.significantDigits() + " significant digits",
                        policy.injections(),
                        policy.injections() == 1 ? "" : "s",
                        policy.replicates().code());
    }
}
