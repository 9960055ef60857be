package io.eluate.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run is, with the fields that go with it. */
sealed interface PlannedRun {
    @JsonProperty
    default String role() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    record Calibration(
            String calibration,
            int level,
            @Nullable Map<String, Stock> stock,
            @Nullable Map<String, String> excludedAnalytes)
            implements PlannedRun {
        Calibration(String calibration, int level, @Nullable Map<String, Stock> stock) {
            this(calibration, level, stock, null);
        }
    }

    record Reference(String calibration) implements PlannedRun {}

    record Check(int level) implements PlannedRun {}

    record Suitability(double deadTimeMin) implements PlannedRun {}

    record Blank() implements PlannedRun {}

    record Maintenance() implements PlannedRun {}

    record Spike(String sample, List<Step> preparation, String spikeOf, Map<String, Double> added)
            implements PlannedRun {}

    record Control(
            String sample,
            List<Step> preparation,
            String material,
            Map<String, Double> certified,
            @Nullable Map<String, Double> certifiedUncertainty)
            implements PlannedRun {}

    record TotalFat(String sample, double chocolateG, double fatG) implements PlannedRun {
        @Override
        public String role() {
            return "total-fat";
        }
    }

    /** A determination of a customer's sample. */
    sealed interface Sample extends PlannedRun {
        String sample();

        Sample renamed(String id);

        /** The same, recorded as twice as dilute as it was. */
        Sample misdiluted();

        @Override
        default String role() {
            return "sample";
        }
    }

    record Juice(String sample, List<Step> preparation, Map<String, String> labels) implements Sample {
        @Override
        public Sample renamed(String id) {
            return new Juice(id, preparation, labels);
        }

        @Override
        public Sample misdiluted() {
            return new Juice(
                    sample,
                    Stream.concat(preparation.stream(), Stream.of(new Step.ByFactor(2)))
                            .toList(),
                    labels);
        }
    }

    record Fat(String sample, double sampleMgPerMl, double cholestaneMgPerMl, Map<String, String> labels)
            implements Sample {
        @Override
        public Sample renamed(String id) {
            return new Fat(id, sampleMgPerMl, cholestaneMgPerMl, labels);
        }

        @Override
        public Sample misdiluted() {
            return new Fat(sample, sampleMgPerMl / 2, cholestaneMgPerMl, labels);
        }
    }

    /** The spectrophotometric assay of a dye's stock solution. */
    record Stock(double absorbance, double pathCm, double dilution) {}
}
