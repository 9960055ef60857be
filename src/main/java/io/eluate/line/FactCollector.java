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

/** The facts of one evaluation, by owner. An owner that is here has exactly the facts filed under it. */
final class FactCollector {
    private final Map<String, List<Conclusion>> facts = new LinkedHashMap<>();

    /** Whatever the owner had is withdrawn, unless it is filed again. */
    void reopen(String owner) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>());
    }

    void file(String owner, Result result) {
        add(owner, new Conclusion.OfResult(result));
    }

    void file(String owner, Calibration calibration) {
        add(owner, new Conclusion.OfCalibration(calibration));
    }

    private void add(String owner, Conclusion conclusion) {
        facts.computeIfAbsent(owner, key -> new ArrayList<>()).add(conclusion);
    }

    void file(String owner, Finding finding) {
        file(owner, finding, null);
    }

    /** A control material's point is a check without an alert of its own: its signals are the alerts. */
    void file(String owner, Finding finding, @Nullable List<String> affectedSamples) {
        boolean controlPoint =
                finding.rule() == Rule.CHART_TRUENESS && finding.figures().signal() == null;
        if (finding.rule().isControlCheck() || controlPoint) {
            add(owner, new Conclusion.OfCheck(finding));
        }
        if (finding.failed() && !controlPoint) {
            add(owner, new Conclusion.OfAlert(finding, affectedSamples));
        }
    }

    Map<String, List<Conclusion>> facts() {
        return facts;
    }
}
