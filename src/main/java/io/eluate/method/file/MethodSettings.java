package io.eluate.method.file;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Flag;
import io.eluate.json.Signed;
import io.eluate.method.Compound;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Method;
import io.eluate.metrology.ChartRule;
import io.eluate.signal.IntegrationSettings;
import io.eluate.signal.TimedEvent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A laboratory's settings for one method, on all its instruments or on one. What is absent stays as it was.
 *
 * @param sigmaIntermediate σI of every analyte, in %
 * @param stabilityLimit of every analyte, in %
 * @param signals whether each is raised
 * @param analytes by any of their names; these win over the figures for every analyte
 */
public record MethodSettings(
        @Nullable BigDecimal sigmaIntermediate,
        @Nullable BigDecimal stabilityLimit,
        @Nullable Integer checkEveryHours,
        @Nullable List<Flag> overdueHolds,
        @Nullable Boolean closingCheck,
        @Nullable Integer spikeEverySamples,
        @Nullable Integer controlEverySamples,
        @Nullable Boolean failedControlHolds,
        @Nullable Integer newTestAfterHours,
        @Nullable Integration integration,
        Map<ChartRule, Boolean> signals,
        Map<String, OfAnalyte> analytes) {

    public record OfAnalyte(
            @Nullable BigDecimal sigmaIntermediate,
            @Nullable BigDecimal stabilityLimit,
            @Nullable Double absorptivity,
            @Nullable List<Double> retentionMin) {
        private static final OfAnalyte NONE = new OfAnalyte(null, null, null, null);
    }

    /** {@link IntegrationSettings}, any of which may be left as it was. */
    public record Integration(
            @Signed @Nullable Double fromMin,
            @Nullable Double toMin,
            @Nullable Double minSignalToNoise,
            @Nullable Double minArea,
            @Nullable Double peakWidthMin,
            @Nullable Boolean valleyToValley,
            @Nullable List<TimedEvent> events) {

        private IntegrationSettings over(IntegrationSettings it) {
            return new IntegrationSettings(
                    either(fromMin, it.fromMin()),
                    either(toMin, it.toMin()),
                    either(minSignalToNoise, it.minSignalToNoise()),
                    either(minArea, it.minArea()),
                    either(peakWidthMin, it.peakWidthMin()),
                    requireNonNullElse(valleyToValley, it.valleyToValley()),
                    either(events, it.events()));
        }
    }

    public @Nullable IntegrationSettings over(@Nullable IntegrationSettings stated) {
        return integration == null
                ? stated
                : integration.over(requireNonNullElse(stated, IntegrationSettings.AUTOMATIC));
    }

    public ControlSchedule over(ControlSchedule it) {
        return new ControlSchedule(
                either(checkEveryHours, it.checkEveryHours()),
                it.checkLevels(),
                it.suitabilityEveryDays(),
                it.suitabilityAfterMaintenance(),
                requireNonNullElse(overdueHolds, it.overdueHolds()),
                either(closingCheck, it.closingCheck()),
                either(spikeEverySamples, it.spikeEverySamples()),
                either(controlEverySamples, it.controlEverySamples()),
                either(failedControlHolds, it.failedControlHolds()),
                either(newTestAfterHours, it.newTestAfterHours()));
    }

    public OfAnalyte of(Compound compound, Method method) {
        return analytes.entrySet().stream()
                .filter(named -> method.compoundNamed(named.getKey()).equals(Optional.of(compound)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(OfAnalyte.NONE);
    }

    public static <T> @Nullable T either(@Nullable T preferred, @Nullable T otherwise) {
        return preferred != null ? preferred : otherwise;
    }
}
