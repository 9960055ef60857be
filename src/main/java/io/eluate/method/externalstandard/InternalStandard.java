package io.eluate.method.externalstandard;

import io.eluate.fact.InternalStandardReading;
import io.eluate.method.Compound;
import io.eluate.method.LocalizedText;
import io.eluate.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compound that is added to every solution, so that analytes can be read against it.
 *
 * @param concentration the nominal one, in any unit that the runs use too
 * @param recovery how far its response may move in a sample, in % of its mean in the calibration
 */
public record InternalStandard(
        String id,
        LocalizedText name,
        List<String> aliases,
        List<Double> retentionMin,
        @Nullable Double wavelengthNm,
        double concentration,
        Analyte.@Nullable Span recovery)
        implements Compound {
    @Override
    public boolean severalPeaks() {
        return false;
    }

    InternalStandardReading in(Run run, double response) {
        return new InternalStandardReading(
                id, response, concentration, run.internalStandards().get(id), null);
    }
}
