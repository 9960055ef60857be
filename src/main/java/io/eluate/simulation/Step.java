package io.eluate.simulation;

/** One step of a sample's preparation. */
sealed interface Step {
    double factor();

    record ByVolume(double aliquotMl, double flaskMl) implements Step {
        @Override
        public double factor() {
            return flaskMl / aliquotMl;
        }
    }

    record ByMass(double sampleG, double totalG) implements Step {
        @Override
        public double factor() {
            return totalG / sampleG;
        }
    }

    record ByFactor(double factor) implements Step {}
}
