package io.eluate.run;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** One step of a sample's preparation. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({
    @JsonSubTypes.Type(Step.ByVolume.class),
    @JsonSubTypes.Type(Step.ByMass.class),
    @JsonSubTypes.Type(Step.ByFactor.class)
})
public sealed interface Step {
    /** How many times weaker the step makes the solution. */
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

    static double dilution(List<Step> preparation) {
        return preparation.stream().mapToDouble(Step::factor).reduce(1, (a, b) -> a * b);
    }
}
