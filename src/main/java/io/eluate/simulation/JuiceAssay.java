package io.eluate.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a laboratory runs one of the juice methods.
 *
 * @param levels the calibration solutions, level 1 first
 * @param checkLevels the levels injected each morning
 * @param products what comes in for testing; a batch of the first is the control material
 */
record JuiceAssay(
        String method,
        String instrumentKind,
        Duration cycle,
        List<CompoundResponse> compounds,
        List<Mixture> levels,
        int injectionsPerLevel,
        List<Integer> checkLevels,
        @Nullable Map<String, PlannedRun.Stock> stock,
        List<Product> products) {

    /** @param marker the analyte that is spiked and certified */
    record Product(String name, Step preparation, String marker, Mixture content) {
        Product(String name, Step preparation, String marker, Map<String, Double> content) {
            this(name, preparation, marker, new Mixture(content));
        }
    }

    Mixture level(int level) {
        return levels.get(level - 1);
    }
}
