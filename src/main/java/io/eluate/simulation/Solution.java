package io.eluate.simulation;

import java.util.HashMap;
import java.util.Map;

/** What is in a vial: each compound's concentration. */
record Solution(Map<String, Double> concentrations) {
    static final Solution SOLVENT = new Solution(Map.of());

    double of(String compound) {
        return concentrations.getOrDefault(compound, 0.0);
    }

    Solution times(double factor) {
        Map<String, Double> scaled = new HashMap<>(concentrations);
        scaled.replaceAll((compound, concentration) -> concentration * factor);
        return new Solution(scaled);
    }

    Solution plus(Solution other) {
        Map<String, Double> sum = new HashMap<>(concentrations);
        other.concentrations.forEach((compound, concentration) -> sum.merge(compound, concentration, Double::sum));
        return new Solution(sum);
    }

    Solution plus(String compound, double concentration) {
        return plus(new Solution(Map.of(compound, concentration)));
    }
}
