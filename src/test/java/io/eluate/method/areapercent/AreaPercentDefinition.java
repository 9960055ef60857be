package io.eluate.method.areapercent;

import io.eluate.fact.Rule;
import io.eluate.method.Compound;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Definition;
import io.eluate.method.LocalizedText;
import io.eluate.method.Procedure;
import io.eluate.signal.IntegrationSettings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method that gives each compound's share of all peaks' areas, with no calibration. */
record AreaPercentDefinition(
        String id,
        LocalizedText standard,
        LocalizedText title,
        String clause,
        int decimals,
        List<Component> components,
        ControlSchedule schedule,
        Map<Rule, Guidance> alerts)
        implements Definition {
    record Component(
            String id,
            LocalizedText name,
            List<String> aliases,
            List<Double> retentionMin,
            @Nullable Double wavelengthNm,
            boolean severalPeaks)
            implements Compound {}

    @Override
    public List<Component> compounds() {
        return components;
    }

    @Override
    public IntegrationSettings integration() {
        return null;
    }

    @Override
    public String resultClause(String entry) {
        return clause;
    }

    @Override
    public String calibrationClause(String analyte) {
        return clause;
    }

    @Override
    public Procedure procedure() {
        return new AreaPercentProcedure(this);
    }
}
