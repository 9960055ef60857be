package io.eluate.wording;

import io.eluate.fact.Calibration;
import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.Reason;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.line.Conclusion;
import io.eluate.method.Method;
import io.eluate.run.Line;

/** The one step from what evaluation concludes to the facts that the service and {@code evaluate} publish. */
public final class FactWording {
    private static final EntryWording ENGLISH = new EntryWording(Language.EN);

    private final Method method;
    private final Line line;
    private final FindingWording findings;

    public FactWording(Method method, Line line, Language language) {
        this.method = method;
        this.line = line;
        this.findings = new FindingWording(method.definition(), language);
    }

    public Fact fact(Conclusion conclusion) {
        return Fact.of(line, method.hash(), content(conclusion));
    }

    private Content content(Conclusion conclusion) {
        if (conclusion instanceof Conclusion.OfResult it) {
            Result result = it.result();
            return result.with(result.analytes().stream().map(this::worded).toList());
        }
        if (conclusion instanceof Conclusion.OfCalibration it) {
            Calibration calibration = it.calibration();
            return calibration.with(
                    calibration.analytes().stream().map(this::worded).toList());
        }
        if (conclusion instanceof Conclusion.OfConformity it) {
            return it.conformity();
        }
        if (conclusion instanceof Conclusion.OfFailedLimit it) {
            return findings.failedLimit(
                    it.finding(), it.conformity(), it.limit().unit());
        }
        if (conclusion instanceof Conclusion.OfCheck it) {
            return findings.check(it.finding());
        }
        var it = (Conclusion.OfAlert) conclusion;
        return findings.alert(it.finding(), it.affectedSamples());
    }

    /** Programs read an entry's text, so it is English under any setting, and has codes where there is no result. */
    private ResultEntry worded(ResultEntry entry) {
        Reason reason = entry.reason();
        return entry.worded(
                entry.diagnosis() == null ? null : findings.worded(entry.diagnosis()),
                reason == null
                        ? ENGLISH.text(entry)
                        : "no result: " + entry.status().code() + " (" + reason.code() + ")");
    }

    private Calibration.AnalyteFit worded(Calibration.AnalyteFit fit) {
        return fit.diagnosis() == null ? fit : fit.diagnosed(findings.worded(fit.diagnosis()));
    }
}
