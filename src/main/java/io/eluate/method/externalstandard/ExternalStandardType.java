package io.eluate.method.externalstandard;

import static io.eluate.method.file.MethodSettings.either;
import static java.util.Objects.requireNonNullElse;

import io.eluate.method.Method;
import io.eluate.method.externalstandard.ExternalStandardDefinition.DeterminationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.StabilityPolicy;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.MethodSettings;
import io.eluate.method.file.ProcedureType;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.ChartRule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How an external-standard method's file and settings are read. */
public final class ExternalStandardType implements ProcedureType<ExternalStandardDefinition> {
    private static final String EACH_ANALYTE = "eachAnalyte";

    private static final Map<Class<?>, Map<String, String>> DEFAULTS = Map.of(
            ExternalStandardDefinition.class,
                    Map.of(
                            "determination",
                            "{}",
                            "stability",
                            "{}",
                            "schedule",
                            "{}",
                            "cautions",
                            "{}",
                            "comparison",
                            "{clause: 'by ISO 5725-6, 5.3.2', limit: from-deviations}"),
            DeterminationPolicy.class, Map.of("retentionTolerance", "5", "topLevelTimes", "1"),
            StabilityPolicy.class, Map.of("deltaTimes", "0.84"));

    @Override
    public String name() {
        return "external-standard";
    }

    @Override
    public Class<ExternalStandardDefinition> definitionType() {
        return ExternalStandardDefinition.class;
    }

    @Override
    public String compoundsKey() {
        return "analytes";
    }

    @Override
    public List<YamlKey> namedBlocks(YamlKey root) {
        return Stream.of(compoundsKey(), "internalStandards")
                .flatMap(key -> root.get(key).items().stream())
                .toList();
    }

    @Override
    public Map<String, Class<?>> sharedBlocks() {
        return Map.of(EACH_ANALYTE, Analyte.class);
    }

    @Override
    public YamlKey find(YamlKey root, Class<?> type, YamlKey block, String key) {
        YamlKey place = type == Analyte.class ? ofAnalyte(root, block, key) : block.get(key);
        String standIn = DEFAULTS.getOrDefault(type, Map.of()).get(key);
        boolean limitIsStated =
                type == StabilityPolicy.class && block.get("limit").isPresent();
        return standIn == null || limitIsStated ? place : place.orDefault(standIn);
    }

    /** An analyte's own key, or else the one that all analytes share. */
    static YamlKey ofAnalyte(YamlKey root, YamlKey analyte, String key) {
        YamlKey shared = root.get(EACH_ANALYTE).get(key);
        return analyte.get(key).isPresent() || !shared.isPresent() ? analyte.get(key) : shared;
    }

    @Override
    public void validate(MethodFile<ExternalStandardDefinition> file) {
        new ExternalStandardValidator(file).run();
        new CompoundValidator(file).run();
    }

    @Override
    public List<String> summary(ExternalStandardDefinition definition) {
        return DefinitionSummary.of(definition);
    }

    @Override
    public ExternalStandardDefinition withSettings(
            ExternalStandardDefinition it, MethodSettings settings, Method method) {
        List<ChartRule> off = Arrays.stream(ChartRule.values())
                .filter(signal -> !settings.signals()
                        .getOrDefault(signal, !it.signalsOff().contains(signal)))
                .toList();
        List<InternalStandard> standards = it.internalStandards().stream()
                .map(standard -> withSettings(standard, settings.of(standard, method)))
                .toList();
        List<Analyte> analytes = it.analytes().stream()
                .map(analyte -> withSettings(analyte, settings, settings.of(analyte, method)))
                .toList();
        return new ExternalStandardDefinition(
                it.id(),
                it.standard(),
                it.title(),
                it.calibration(),
                it.determination(),
                it.result(),
                it.stability(),
                it.suitability(),
                settings.over(it.schedule()),
                settings.over(it.integration()),
                off,
                it.comparison(),
                analytes,
                standards,
                it.alerts(),
                it.cautions());
    }

    private static Analyte withSettings(Analyte it, MethodSettings all, MethodSettings.OfAnalyte own) {
        return new Analyte(
                it.id(),
                it.name(),
                it.aliases(),
                requireNonNullElse(own.retentionMin(), it.retentionMin()),
                it.wavelengthNm(),
                it.severalPeaks(),
                it.internalStandard(),
                it.levels(),
                it.molarMass(),
                either(own.absorptivity(), it.absorptivity()),
                it.range(),
                it.rangeByMass(),
                it.detectionLimit(),
                it.precision(),
                either(own.sigmaIntermediate(), either(all.sigmaIntermediate(), it.sigmaIntermediate())),
                either(own.stabilityLimit(), either(all.stabilityLimit(), it.stabilityLimit())));
    }

    private static InternalStandard withSettings(InternalStandard it, MethodSettings.OfAnalyte own) {
        return new InternalStandard(
                it.id(),
                it.name(),
                it.aliases(),
                requireNonNullElse(own.retentionMin(), it.retentionMin()),
                it.wavelengthNm(),
                it.concentration(),
                it.recovery());
    }
}
