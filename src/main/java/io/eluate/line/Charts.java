package io.eluate.line;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.Assessment;
import io.eluate.method.ControlSamples;
import io.eluate.method.Finding;
import io.eluate.metrology.ChartKind;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.ShewhartChart;
import io.eluate.metrology.Signal;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plots samples on a line's Shewhart charts. */
final class Charts {
    private final List<String> analytes;
    private final ControlSamples method;
    private final Notebook notebook;
    private final ControlOutcomes outcomes;
    private final Map<Chart, Chain<Chart.Entry, Chart.State>> chains = new LinkedHashMap<>();

    Charts(List<String> analytes, ControlSamples method, Notebook notebook, ControlOutcomes outcomes) {
        this.analytes = analytes;
        this.method = method;
        this.notebook = notebook;
        this.outcomes = outcomes;
    }

    /** Takes out whatever points a sample with these runs may have had. */
    void remove(List<Run> runs) {
        Run first = runs.get(0);
        for (String analyte : analytes) {
            runs.stream()
                    .skip(1)
                    .forEach(run ->
                            chain(Rule.CHART_REPEATABILITY, analyte, null).remove(run.position()));
            if (first.purpose() instanceof Purpose.Control control
                    && control.certified().containsKey(analyte)) {
                chain(Rule.CHART_PRECISION, analyte, control.material()).remove(first.position());
                chain(Rule.CHART_TRUENESS, analyte, control.material()).remove(first.position());
            }
        }
    }

    void add(Run first, Assessment assessment) {
        String sample = assessment.result().sample();
        for (Assessment.FirstPair pair : assessment.pairs()) {
            chain(Rule.CHART_REPEATABILITY, pair.analyte(), null)
                    .put(
                            pair.second().position(),
                            new Chart.Entry(sample, pair.second().acquiredAt(), pair.point(), null));
        }
        if (first.purpose() instanceof Purpose.Control control) {
            for (ResultEntry entry : assessment.result().analytes()) {
                BigDecimal certified = control.certified().get(entry.analyte());
                if (certified != null && entry.value() != null) {
                    addControl(first, control, entry.analyte(), entry.value(), certified);
                }
            }
        }
    }

    void settle() {
        chains.forEach(
                (chart, chain) -> chain.refold((at, entry, before, findings) -> plot(chart, entry, before, findings)));
    }

    private void addControl(
            Run first, Purpose.Control control, String analyte, BigDecimal value, BigDecimal certified) {
        BigDecimal sigma = Decimals.percentOf(certified, method.intermediatePrecision(analyte, certified));
        var trueness = new Chart.Entry(
                control.sample(),
                first.acquiredAt(),
                Decimals.tidy(Decimals.divide(value.subtract(certified), sigma)),
                value);
        chain(Rule.CHART_TRUENESS, analyte, control.material()).put(first.position(), trueness);
        chain(Rule.CHART_PRECISION, analyte, control.material())
                .put(first.position(), new Chart.Entry(control.sample(), first.acquiredAt(), null, value));
        outcomes.record(first.position(), check(analyte, trueness));
    }

    private Chart.State plot(Chart chart, Chart.Entry entry, Chart.State before, List<Finding> findings) {
        BigDecimal point = entry.point();
        BigDecimal value = chart.rule() == Rule.CHART_PRECISION ? entry.value() : null;
        if (value != null && before.value() != null) {
            List<BigDecimal> pair = List.of(before.value(), value);
            point = Decimals.inSigmas(pair, method.intermediatePrecision(chart.analyte(), Decimals.mean(pair)));
        }
        if (point == null) {
            return new Chart.State(before.chart(), value);
        }
        ShewhartChart after = before.chart().plot(chart.kind(), point, method.signalsOff());
        for (Signal signal : after.signals()) {
            findings.add(about(chart.rule(), chart.analyte(), entry)
                    .signalling(signal, point, chart.kind().limitOf(signal).orElse(null)));
        }
        if (chart.rule() == Rule.CHART_TRUENESS) {
            findings.add(check(chart.analyte(), entry));
        }
        return new Chart.State(after, value);
    }

    /** A control fails beyond the action line, whichever signals are on. */
    private static Finding check(String analyte, Chart.Entry trueness) {
        BigDecimal point = requireNonNull(trueness.point());
        BigDecimal action = ChartKind.DEVIATION.lines().action();
        Finding finding = about(Rule.CHART_TRUENESS, analyte, trueness).measuring(point, action);
        return Decimals.above(point.abs(), action) ? finding.action() : finding;
    }

    private static Finding about(Rule rule, String analyte, Chart.Entry entry) {
        return Finding.about(rule, new Finding.About(entry.sample(), analyte, entry.sample(), entry.acquiredAt()));
    }

    private Chain<Chart.Entry, Chart.State> chain(Rule rule, String analyte, @Nullable String material) {
        return chains.computeIfAbsent(
                new Chart(rule, analyte, material),
                chart -> notebook.chain(chart.track(), Chart.Entry.class, Chart.State.class, Chart.State.EMPTY));
    }
}
