package io.eluate.line;

import io.eluate.fact.Calibration;
import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.method.Method;
import io.eluate.run.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts of one evaluation, by owner. An owner that is here has exactly the facts filed under it. */
final class FactCollector {
    private final Method method;
    private final Line line;
    private final Map<String, List<Fact>> facts = new LinkedHashMap<>();

    FactCollector(Method method, Line line) {
        this.method = method;
        this.line = line;
    }

    /** Whatever the owner had is withdrawn, unless it is filed again. */
    void reopen(String owner) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>());
    }

    void file(String owner, Result result) {
        add(
                owner,
                result.with(result.analytes().stream()
                        .map(entry -> entry.diagnosis() == null
                                ? entry
                                : entry.diagnosed(method.wording().worded(entry.diagnosis())))
                        .toList()));
    }

    void file(String owner, Calibration calibration) {
        add(
                owner,
                calibration.with(calibration.analytes().stream()
                        .map(entry -> entry.diagnosis() == null
                                ? entry
                                : entry.diagnosed(method.wording().worded(entry.diagnosis())))
                        .toList()));
    }

    private void add(String owner, Content content) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>()).add(Fact.of(line, method.hash(), content));
    }

    void file(String owner, Finding finding) {
        file(owner, finding, null);
    }

    /** A control material's point is a check without an alert of its own: its signals are the alerts. */
    void file(String owner, Finding finding, @Nullable List<String> affectedSamples) {
        boolean controlPoint =
                finding.rule() == Rule.CHART_TRUENESS && finding.figures().signal() == null;
        if (finding.rule().isControlCheck() || controlPoint) {
            add(owner, method.wording().check(finding));
        }
        if (finding.failed() && !controlPoint) {
            add(owner, method.wording().alert(finding, affectedSamples));
        }
    }

    Map<String, List<Fact>> facts() {
        return facts;
    }
}
