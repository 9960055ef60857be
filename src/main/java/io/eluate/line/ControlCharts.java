package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.method.SampleAssessment;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.ShewhartChart;
import io.eluate.run.Position;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plots samples on a line's Shewhart charts, in units of σ (ISO 5725-6, 6.2). A repeatability point is a first pair's spread over σr.
 * A precision point is the spread of two successive values of a control over σI at their mean.
 */
final class ControlCharts {
    private final List<String> analytes;
    private final ControlSamples method;
    private final Checkpoints checkpoints;
    private final ControlOutcomes outcomes;
    private final Map<ControlChart, IncrementalFold<ControlChart.SampleValue, ControlChart.State>> folds =
            new LinkedHashMap<>();

    ControlCharts(List<String> analytes, ControlSamples method, Checkpoints checkpoints, ControlOutcomes outcomes) {
        this.analytes = analytes;
        this.method = method;
        this.checkpoints = checkpoints;
        this.outcomes = outcomes;
    }

    /** Takes out whatever points a sample with these runs may have had. */
    void remove(List<Run> runs) {
        Run first = runs.get(0);
        for (String analyte : analytes) {
            runs.stream()
                    .skip(1)
                    .forEach(
                            run -> fold(Rule.CHART_REPEATABILITY, analyte, null).remove(run.position()));
            if (first.purpose() instanceof Purpose.Control control && control.expects(analyte)) {
                fold(Rule.CHART_PRECISION, analyte, control.material()).remove(first.position());
                fold(Rule.CHART_TRUENESS, analyte, control.material()).remove(first.position());
            }
        }
    }

    /** {@code verdicts} hold a control's points on its trueness charts. */
    void add(Position first, SampleAssessment assessment, List<Finding> verdicts) {
        Result result = assessment.result();
        for (SampleAssessment.FirstPair pair : assessment.pairs()) {
            fold(Rule.CHART_REPEATABILITY, pair.analyte(), null)
                    .put(pair.second().position(), entry(result, pair.second().acquiredAt(), pair.point(), null));
        }
        for (Finding verdict : Iterables.filter(verdicts, it -> it.rule() == Rule.CHART_TRUENESS)) {
            String analyte = requireNonNull(verdict.about().analyte());
            BigDecimal value = result.entry(analyte).orElseThrow().value();
            fold(Rule.CHART_TRUENESS, analyte, result.material())
                    .put(
                            first,
                            entry(result, result.acquiredAt(), verdict.figures().observed(), value));
            if (value != null) {
                fold(Rule.CHART_PRECISION, analyte, result.material())
                        .put(first, entry(result, result.acquiredAt(), null, value));
            }
        }
    }

    void settle() {
        folds.forEach((chart, fold) -> fold.refold(new IncrementalFold.Folder<>() {
            @Override
            public ControlChart.State step(
                    Position at, ControlChart.SampleValue entry, ControlChart.State before, List<Finding> findings) {
                return plot(chart, at, entry, before, findings);
            }

            @Override
            public void undo(Position at, ControlChart.SampleValue entry) {
                if (chart.rule() == Rule.CHART_TRUENESS) {
                    outcomes.retract(chart.analyte(), at);
                }
            }
        }));
    }

    private static ControlChart.SampleValue entry(
            Result result, OffsetDateTime at, @Nullable BigDecimal point, @Nullable BigDecimal value) {
        return new ControlChart.SampleValue(result.sample(), result.firstRun(), at, point, value);
    }

    private ControlChart.State plot(
            ControlChart chart,
            Position at,
            ControlChart.SampleValue entry,
            ControlChart.State before,
            List<Finding> findings) {
        BigDecimal point = entry.point();
        BigDecimal value = chart.rule() == Rule.CHART_PRECISION ? entry.value() : null;
        if (value != null && before.value() != null) {
            List<BigDecimal> pair = List.of(before.value(), value);
            point = method.intermediatePrecision(chart.analyte(), Decimals.mean(pair))
                    .map(sigma -> Decimals.inSigmas(pair, sigma))
                    .orElse(null);
        }
        if (point == null) {
            return new ControlChart.State(before.chart(), value);
        }
        ShewhartChart after = before.chart().plot(chart.kind(), point, method.signalsOff());
        var about = new Finding.About(
                entry.sample(), entry.firstRun(), chart.analyte(), entry.sample(), entry.acquiredAt());
        for (ChartRule signal : after.signals()) {
            Finding finding = Finding.about(chart.rule(), about)
                    .signalling(signal, point, chart.kind().limitOf(signal).orElse(null));
            if (chart.rule() == Rule.CHART_TRUENESS && signal == ChartRule.ACTION_LIMIT) {
                outcomes.report(at, finding, findings);
            } else {
                findings.add(finding);
            }
        }
        if (chart.rule() == Rule.CHART_TRUENESS) {
            findings.add(ControlSamples.truenessAt(about, point));
        }
        return new ControlChart.State(after, value);
    }

    private IncrementalFold<ControlChart.SampleValue, ControlChart.State> fold(
            Rule rule, String analyte, @Nullable String material) {
        return folds.computeIfAbsent(
                new ControlChart(rule, analyte, material),
                chart -> checkpoints.fold(
                        chart.track(),
                        ControlChart.SampleValue.class,
                        ControlChart.State.class,
                        ControlChart.State.EMPTY));
    }
}
