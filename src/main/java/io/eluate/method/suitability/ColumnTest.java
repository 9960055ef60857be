package io.eluate.method.suitability;

import static java.util.stream.Collectors.averagingDouble;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import io.eluate.fact.Alert;
import io.eluate.fact.Problem;
import io.eluate.fact.Rule;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Finding;
import io.eluate.method.LineConditions;
import io.eluate.method.Procedure;
import io.eluate.method.RunRules;
import io.eluate.metrology.Decimals;
import io.eluate.run.Peak;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Judges a suitability test: one injection, or a series on the mean of each figure. */
public record ColumnTest(SuitabilityPolicy policy, List<? extends Compound> compounds) {
    public List<Problem> problems(Purpose.Suitability purpose, List<Peak> peaks, RunRules.PeakPaths paths) {
        return new Measurement(policy, compounds, purpose, peaks, LineConditions.NEW_LINE)
                .lackingWidth().stream()
                        .map(peak -> new Problem(paths.of(peak) + ".widthHalfMin", RunProblem.NO_WIDTH.with()))
                        .toList();
    }

    public Procedure.Judged judge(List<Run> runs, LineConditions before) {
        ListMultimap<Measurement.Figure, Double> measured =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        for (Run run : runs) {
            // A run accepted under another definition may lack a width that this one needs.
            Maps.filterValues(
                            new Measurement(policy, compounds, (Purpose.Suitability) run.purpose(), run.peaks(), before)
                                    .figures(),
                            Double::isFinite)
                    .forEach(measured::put);
        }
        Run last = runs.get(runs.size() - 1);
        var findings = new ArrayList<Finding>();
        measured.asMap().forEach((figure, values) -> findings.add(judge(figure, values, last)));
        if (findings.isEmpty()) {
            findings.add(Finding.about(Rule.RESOLUTION, last, null)
                    .because(Alert.Cause.NOTHING_TO_JUDGE)
                    .action());
        }
        return new Procedure.Judged(findings, before.tested(last.position().at(), findings), Set.of());
    }

    private static Finding judge(Measurement.Figure figure, Collection<Double> values, Run last) {
        BigDecimal mean = Decimals.of(values.stream().collect(averagingDouble(Double::doubleValue)));
        Finding finding = Finding.about(figure.rule(), last, figure.analyte()).measuring(mean, figure.limit());
        boolean failed = figure.rule() == Rule.ASYMMETRY
                ? Decimals.above(mean, figure.limit())
                : Decimals.below(mean, figure.limit());
        return failed ? finding.action() : finding;
    }
}
