package io.eluate.run;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.eluate.metrology.Expression;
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
    Expression ratio();

    default double factor() {
        return ratio().binary();
    }

    record ByVolume(double aliquotMl, double flaskMl) implements Step {
        @Override
        public Expression ratio() {
            return Expression.of(flaskMl).over(aliquotMl);
        }
    }

    record ByMass(double sampleG, double totalG) implements Step {
        @Override
        public Expression ratio() {
            return Expression.of(totalG).over(sampleG);
        }
    }

    record ByFactor(double factor) implements Step {
        @Override
        public Expression ratio() {
            return Expression.of(factor);
        }
    }

    /** The product of the steps' ratios, and 1 with no step. */
    static Expression product(List<Step> preparation) {
        return preparation.stream().map(Step::ratio).reduce(Expression::times).orElseGet(() -> Expression.of(1));
    }

    static double dilution(List<Step> preparation) {
        return product(preparation).binary();
    }
}
