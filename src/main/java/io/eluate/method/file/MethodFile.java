package io.eluate.method.file;

import io.eluate.method.Definition;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.externalstandard.Analyte;
import io.eluate.method.externalstandard.ExternalStandardDefinition;
import io.eluate.method.externalstandard.ExternalStandardDefinition.DeterminationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.StabilityPolicy;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A method's YAML, with the defaults filled in. */
public final class MethodFile {
    private static final String JUICE = "external-standard";
    private static final String COCOA = "cocoa-butter-equivalents";
    private static final String EACH_ANALYTE = "eachAnalyte";

    private static final Map<Class<?>, Map<String, String>> DEFAULTS = Map.of(
            ExternalStandardDefinition.class,
            Map.of(
                    "determination", "{}",
                    "stability", "{}",
                    "schedule", "{}",
                    "comparison", "{clause: 'by ISO 5725-6, 5.3.2', limit: from-deviations}"),
            CocoaDefinition.class,
            Map.of("schedule", "{}"),
            DeterminationPolicy.class,
            Map.of("retentionTolerance", "5", "topLevelTimes", "1"),
            StabilityPolicy.class,
            Map.of("deltaTimes", "0.84"));

    private final YamlKey root;
    private final YamlBinder binder;

    public MethodFile(YamlKey root) {
        this.root = root;
        this.binder = new YamlBinder(this::find, isCocoa() ? Set.of("procedure") : Set.of("procedure", EACH_ANALYTE));
    }

    public YamlKey root() {
        return root;
    }

    public boolean isCocoa() {
        return root.get("procedure").text().equals(COCOA);
    }

    public Optional<Definition> definition() {
        YamlKey procedure = root.get("procedure");
        if (isCocoa()) {
            return binder.top(CocoaDefinition.class, root).map(Definition.class::cast);
        }
        if (procedure.isPresent() && !procedure.text().equals(JUICE)) {
            procedure.expected(JUICE + " or " + COCOA);
        }
        YamlKey shared = root.get(EACH_ANALYTE);
        shared.require(shared.isMapping() || !shared.isPresent(), "must be a block of keys");
        YamlBinder.refuseUnknownKeys(Analyte.class, shared, Set.of());
        return binder.top(ExternalStandardDefinition.class, root).map(Definition.class::cast);
    }

    /** One block by itself, so that it can be checked even if another has a mistake. */
    public <T> Optional<T> part(Class<T> type, YamlKey block) {
        return block.isPresent() ? binder.read(type, block) : Optional.empty();
    }

    /** An analyte's own key, or else the one that all analytes share. */
    public YamlKey ofAnalyte(YamlKey analyte, String key) {
        YamlKey shared = root.get(EACH_ANALYTE).get(key);
        return analyte.get(key).isPresent() || !shared.isPresent() ? analyte.get(key) : shared;
    }

    private YamlKey find(Class<?> type, YamlKey block, String key) {
        YamlKey place = type == Analyte.class ? ofAnalyte(block, key) : block.get(key);
        String standIn = DEFAULTS.getOrDefault(type, Map.of()).get(key);
        boolean limitIsStated =
                type == StabilityPolicy.class && block.get("limit").isPresent();
        return place.isPresent() || standIn == null || limitIsStated ? place : place.holding(standIn);
    }
}
