package io.eluate.line;

import io.eluate.fact.Calibration;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts of one evaluation, by owner. An owner that is here has exactly the facts added for it. */
final class FactCollector {
    private final Map<String, List<Conclusion>> facts = new LinkedHashMap<>();

    /** Whatever the owner had is withdrawn, unless it is added again. */
    void replace(String owner) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>());
    }

    void add(String owner, Result result) {
        put(owner, new Conclusion.OfResult(result));
    }

    void add(String owner, Calibration calibration) {
        put(owner, new Conclusion.OfCalibration(calibration));
    }

    void put(String owner, Conclusion conclusion) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>()).add(conclusion);
    }

    void add(String owner, Finding finding) {
        add(owner, finding, null);
    }

    /** A control material's point is a check without an alert of its own: its signals are the alerts. */
    void add(String owner, Finding finding, @Nullable List<String> affectedSamples) {
        boolean controlPoint =
                finding.rule() == Rule.CHART_TRUENESS && finding.figures().signal() == null;
        if (finding.rule().isControlCheck() || controlPoint) {
            put(owner, new Conclusion.OfCheck(finding));
        }
        if (finding.failed() && !controlPoint) {
            put(owner, new Conclusion.OfAlert(finding, affectedSamples));
        }
    }

    Map<String, List<Conclusion>> facts() {
        return facts;
    }
}
