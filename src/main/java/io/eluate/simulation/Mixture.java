package io.eluate.simulation;

import java.util.HashMap;
import java.util.Map;

/** What is in a vial: each compound's concentration. */
record Mixture(Map<String, Double> concentrations) {
    static final Mixture SOLVENT = new Mixture(Map.of());

    double of(String compound) {
        return concentrations.getOrDefault(compound, 0.0);
    }

    Mixture times(double factor) {
        Map<String, Double> scaled = new HashMap<>(concentrations);
        scaled.replaceAll((compound, concentration) -> concentration * factor);
        return new Mixture(scaled);
    }

    Mixture plus(Mixture other) {
        Map<String, Double> sum = new HashMap<>(concentrations);
        other.concentrations.forEach((compound, concentration) -> sum.merge(compound, concentration, Double::sum));
        return new Mixture(sum);
    }

    Mixture plus(String compound, double concentration) {
        return plus(new Mixture(Map.of(compound, concentration)));
    }
}
