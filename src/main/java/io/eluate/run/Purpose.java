package io.eluate.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's role, with the fields that belong to that role. Maps are keyed by analyte id. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "standard", value = Purpose.Standard.class),
    @JsonSubTypes.Type(name = "reference", value = Purpose.Reference.class),
    @JsonSubTypes.Type(name = "check", value = Purpose.StabilityCheck.class),
    @JsonSubTypes.Type(name = "suitability", value = Purpose.Suitability.class),
    @JsonSubTypes.Type(name = "blank", value = Purpose.Blank.class),
    @JsonSubTypes.Type(name = "sample", value = Purpose.Sample.class),
    @JsonSubTypes.Type(name = "spike", value = Purpose.Spike.class),
    @JsonSubTypes.Type(name = "control", value = Purpose.Control.class),
    @JsonSubTypes.Type(name = "fat", value = Purpose.Fat.class),
    @JsonSubTypes.Type(name = "weighing", value = Purpose.Weighing.class),
    @JsonSubTypes.Type(name = "maintenance", value = Purpose.Maintenance.class)
})
public sealed interface Purpose {
    Role role();

    sealed interface OfCalibration extends Purpose {
        String calibration();
    }

    sealed interface OfSample extends Purpose {
        String sample();
    }

    /** A solution, diluted by known steps. */
    sealed interface Prepared extends OfSample {
        List<Step> preparation();
    }

    /** {@code excludedAnalytes} say why this injection is left out of the fit of each. */
    record Standard(
            String calibration,
            Solution solution,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            Map<String, String> excludedAnalytes)
            implements OfCalibration {
        @Override
        public Role role() {
            return Role.CALIBRATION;
        }
    }

    /** Certified cocoa butter. */
    record Reference(String calibration, @Nullable Double totalTagArea) implements OfCalibration {
        @Override
        public Role role() {
            return Role.REFERENCE;
        }
    }

    record StabilityCheck(Solution solution) implements Purpose {
        @Override
        public Role role() {
            return Role.CHECK;
        }
    }

    record Suitability(
            @Nullable Double deadTimeMin, @Nullable String series) implements Purpose {
        @Override
        public Role role() {
            return Role.SUITABILITY;
        }
    }

    record Blank() implements Purpose {
        @Override
        public Role role() {
            return Role.BLANK;
        }
    }

    record Sample(String sample, List<Step> preparation) implements Prepared {
        @Override
        public Role role() {
            return Role.SAMPLE;
        }
    }

    record Spike(String sample, List<Step> preparation, String spikeOf, Map<String, BigDecimal> added, boolean external)
            implements Prepared {
        @Override
        public Role role() {
            return Role.SPIKE;
        }
    }

    /**
     * A material of known content.
     *
     * @param certifiedUncertainty the expanded uncertainty of each certified value, in its unit
     * @param target values that the laboratory established itself
     */
    record Control(
            String sample,
            List<Step> preparation,
            String material,
            Map<String, BigDecimal> certified,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            Map<String, BigDecimal> certifiedUncertainty,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            Map<String, BigDecimal> target)
            implements Prepared {
        public boolean expects(String analyte) {
            return certified.containsKey(analyte) || target.containsKey(analyte);
        }

        @Override
        public Role role() {
            return Role.CONTROL;
        }
    }

    /** The fat of a chocolate, in solution with cholestane. */
    record Fat(
            String sample,
            double sampleMgPerMl,
            double cholestaneMgPerMl,
            @Nullable Double totalTagArea,
            boolean milkFree)
            implements OfSample {
        @Override
        public Role role() {
            return Role.SAMPLE;
        }
    }

    /** A Soxhlet extraction's weights. */
    record Weighing(String sample, double chocolateG, double fatG) implements OfSample {
        @Override
        public Role role() {
            return Role.TOTAL_FAT;
        }
    }

    record Maintenance() implements Purpose {
        @Override
        public Role role() {
            return Role.MAINTENANCE;
        }
    }
}
