package io.eluate.web.console;

import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.fact.Rule;
import io.eluate.wording.MethodWording;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An alert as the pages show it, in the reader's language. */
public record AlertView(Published<Alert> fact, Alert alert, MethodWording method) {
    private static final Set<Rule> CHARTS = Set.of(Rule.CHART_REPEATABILITY, Rule.CHART_PRECISION, Rule.CHART_TRUENESS);

    static AlertView of(Published<Alert> fact, PageRequest request) {
        MethodWording method = request.glossary(fact);
        return new AlertView(fact, method.reworded(fact.content()), method);
    }

    public @Nullable String chart() {
        String analyte = alert.analyte();
        return analyte == null || !CHARTS.contains(alert.rule())
                ? null
                : Links.to(
                                "/charts",
                                Links.of(fact.line())
                                        .with("analyte", analyte)
                                        .with(
                                                "at",
                                                alert.acquiredAt().toInstant().toString()))
                        + "#" + alert.rule().code();
    }

    public @Nullable String calibration() {
        return alert.rule().judgesCalibration()
                ? Links.calibration(fact.line(), alert.subject(), alert.firstRun())
                : null;
    }
}
