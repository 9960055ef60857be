package io.eluate.web.console;

import io.eluate.method.explanation.DecisionChart;
import io.eluate.plot.Plot;
import io.eluate.plot.Plot.Kind;
import io.eluate.wording.MethodWording;
import io.eluate.wording.StepWording;
import java.util.List;

/** A result's injections against the line that parts its procedure's verdicts. */
public record DecisionView(String title, Plot plot, String legend) {
    static DecisionView of(DecisionChart chart, MethodWording method) {
        StepWording wording = method.steps();
        var line = new Plot.Segment(
                chart.from().x(),
                chart.from().y(),
                chart.to().x(),
                chart.to().y(),
                Kind.PLAIN,
                chart.line().number().orElse(""));
        List<Plot.Point> points = chart.points().stream()
                .map(it -> new Plot.Point(
                        it.place().x(),
                        it.place().y(),
                        !it.used() ? Kind.QUIET : it.flagged() ? Kind.ACTION : Kind.PLAIN,
                        it.runId() + " · " + wording.title(it.verdict()),
                        null))
                .toList();
        return new DecisionView(
                wording.title(chart.line()),
                Plot.scatter(
                        method.name(chart.xCompound()) + ", %",
                        method.name(chart.yCompound()) + ", %",
                        List.of(line),
                        points),
                wording.note(chart.line()));
    }
}
