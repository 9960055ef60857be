package io.eluate.method.externalstandard;

import io.eluate.fact.Diagnosis;
import io.eluate.method.AnalyteResponse;
import io.eluate.method.explanation.Worksheet;
import io.eluate.run.Peak;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an injection shows of one analyte.
 *
 * @param parts how many peaks add up to {@code peak}
 * @param objection why it shows neither the analyte nor its absence for certain
 */
record PeakMatch(
        boolean named,
        @Nullable Peak peak,
        int parts,
        @Nullable Diagnosis objection) {

    static PeakMatch of(boolean named, List<Peak> parts, @Nullable Diagnosis objection) {
        return new PeakMatch(named, Peak.sum(parts).orElse(null), parts.size(), objection);
    }

    /** The concentration of the injected solution. */
    double reading(AnalyteResponse.Curve curve) {
        return Quantifier.solution(curve.line().function(), peak == null ? null : peak.area(), Worksheet.UNRECORDED);
    }
}
