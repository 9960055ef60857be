package io.eluate.line;

import io.eluate.fact.Calibration;
import io.eluate.fact.Conformity;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What evaluation concludes, as values with no words. Each becomes one fact when it is worded. */
public sealed interface Conclusion {
    /** The warning on a result that is revised under another definition than it was last issued with. */
    static OfAlert definitionChanged(Result result) {
        return new OfAlert(
                Finding.about(Rule.DEFINITION_CHANGED, Finding.About.result(result, null))
                        .warning(),
                null);
    }

    record OfResult(Result result) implements Conclusion {}

    record OfCalibration(Calibration calibration) implements Conclusion {}

    record OfConformity(Conformity conformity) implements Conclusion {}

    record OfFailedLimit(Finding finding, Conformity conformity, JudgedLimit limit) implements Conclusion {}

    record OfCheck(Finding finding) implements Conclusion {}

    record OfAlert(Finding finding, @Nullable List<String> affectedSamples) implements Conclusion {}
}
