package io.eluate.method.cocoa;

import io.eluate.fact.Unit;
import io.eluate.method.Injection;
import io.eluate.method.LineConditions;
import io.eluate.method.Procedure;
import io.eluate.method.RunRules;
import io.eluate.method.SampleAssessment;
import io.eluate.method.comparison.Comparison;
import io.eluate.method.comparison.ComparisonRule;
import io.eluate.method.explanation.Explainer;
import io.eluate.metrology.Decimals;
import io.eluate.run.Code;
import io.eluate.run.Role;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Measures PSB against cholestane, and the other TAGs against certified cocoa butter. */
final class CocoaProcedure implements Procedure {
    private static final String REPRODUCIBILITY_CLAUSE = "11.3";

    private final CocoaDefinition definition;
    private final CocoaRunRules runRules;

    CocoaProcedure(CocoaDefinition definition) {
        this.definition = definition;
        this.runRules = new CocoaRunRules(definition);
    }

    @Override
    public RunRules runRules() {
        return runRules;
    }

    /** A laboratory can renew the factor of PSB without those of the TAGs, or the reverse. */
    @Override
    public boolean calibratesInParts() {
        return true;
    }

    @Override
    public Set<String> alwaysCalibrated() {
        return Set.copyOf(definition.calibrated());
    }

    @Override
    public Fitted calibrate(Code code, List<Run> runs) {
        return new ResponseFactors(definition, code, runs).fitted();
    }

    @Override
    public SampleAssessment assess(Code code, List<Injection> runs) {
        var chocolate = new ChocolateResult(definition, runs);
        return SampleAssessment.of(code, runs, chocolate.entries(), chocolate.findings(), List.of(), Set.of());
    }

    /** A blank is only stored. */
    @Override
    public Judged judge(List<Run> runs, LineConditions before) {
        return runs.get(0).role() == Role.SUITABILITY
                ? runRules.columnTest().judge(runs, before)
                : Judged.unchanged(before);
    }

    @Override
    public Explainer explainer() {
        return new CocoaExplainer(definition);
    }

    @Override
    public Map<String, ComparisonRule> comparisons() {
        return Map.of(CocoaEntry.CBE.code(), this::compare);
    }

    /** Two laboratories' equivalents in chocolate may differ by R, in g/100g. */
    private Comparison compare(ComparisonRule.Side one, ComparisonRule.Side other) {
        BigDecimal difference =
                Decimals.tidy(one.value().subtract(other.value()).abs());
        BigDecimal limit = definition.equivalents().reproducibility();
        boolean compatible = !Decimals.above(difference, limit);
        BigDecimal mean = Decimals.tidy(Decimals.mean(List.of(one.value(), other.value())));
        return new Comparison(
                definition.id(),
                CocoaEntry.CBE.code(),
                compatible,
                difference,
                limit,
                Unit.G_PER_100_G.code(),
                null,
                compatible ? mean : null,
                definition.cite(REPRODUCIBILITY_CLAUSE));
    }
}
