package io.eluate.method.specification;

import io.eluate.fact.DecisionRule;
import io.eluate.fact.Result;
import io.eluate.method.LocalizedText;
import io.eluate.run.Role;
import java.util.List;

/**
 * A product's limits, as their YAML file states them.
 *
 * @param source the regulation or contract
 * @param products those that it applies to, as a result's label names them
 */
public record Specification(
        String id,
        LocalizedText title,
        LocalizedText source,
        List<String> products,
        DecisionRule decisionRule,
        List<Limit> limits) {

    public boolean appliesTo(Result result) {
        return result.role() == Role.SAMPLE
                && (SampleLabel.PRODUCT
                                .in(result)
                                .anyMatch(product ->
                                        products.stream().anyMatch(listed -> SampleLabel.alike(listed, product)))
                        || SampleLabel.SPECIFICATION.in(result).anyMatch(named -> SampleLabel.alike(id, named)));
    }
}
