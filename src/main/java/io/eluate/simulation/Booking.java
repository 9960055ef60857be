package io.eluate.simulation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run is, with the fields that go with it. */
sealed interface Booking {
    @JsonProperty
    default String role() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    record Calibration(
            String calibration, int level, @Nullable Map<String, Stock> stock) implements Booking {}

    record Reference(String calibration) implements Booking {}

    record Check(int level) implements Booking {}

    record Suitability(double deadTimeMin) implements Booking {}

    record Blank() implements Booking {}

    record Maintenance() implements Booking {}

    record Spike(String sample, List<Step> preparation, String spikeOf, Map<String, Double> added) implements Booking {}

    record Control(String sample, List<Step> preparation, String material, Map<String, Double> certified)
            implements Booking {}

    record TotalFat(String sample, double chocolateG, double fatG) implements Booking {
        @Override
        public String role() {
            return "total-fat";
        }
    }

    /** A determination of a customer's sample. */
    sealed interface Sample extends Booking {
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
