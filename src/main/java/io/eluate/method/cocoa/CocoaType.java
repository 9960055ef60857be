package io.eluate.method.cocoa;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.MethodSettings;
import io.eluate.method.file.ProcedureType;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.Decimals;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How the cocoa method's file and settings are read. */
public final class CocoaType implements ProcedureType<CocoaDefinition> {
    private static final List<String> TAGS = List.of("POP", "POS", "POO", "SOS", "SOO");
    private static final Set<String> DECIDING_TAGS = Set.of("POP", "POS", "SOS");

    @Override
    public String name() {
        return "cocoa-butter-equivalents";
    }

    @Override
    public Class<CocoaDefinition> definitionType() {
        return CocoaDefinition.class;
    }

    @Override
    public String compoundsKey() {
        return "peaks";
    }

    @Override
    public YamlKey find(YamlKey root, Class<?> type, YamlKey block, String key) {
        return type == CocoaDefinition.class && key.equals("schedule")
                ? block.get(key).orDefault("{}")
                : block.get(key);
    }

    @Override
    public void validate(MethodFile<CocoaDefinition> file) {
        YamlKey plates = file.root().get("suitability").get("plates");
        plates.require(!plates.get("ofCalibration").isPresent(), "cannot have ofCalibration in this procedure");
        file.definition().ifPresent(definition -> validate(definition, file.root(), file.compounds()));
    }

    /** The procedure's formulas name their peaks and entries. */
    private static void validate(CocoaDefinition definition, YamlKey root, YamlKey compounds) {
        List<String> ids = Lists.transform(definition.peaks(), Compound::id);
        Stream.concat(Stream.of(CocoaDefinition.PSB, CocoaDefinition.CHOLESTANE), TAGS.stream())
                .forEach(peak -> compounds.require(ids.contains(peak), "lacks " + peak));
        List<CocoaDefinition.Tag> tags = definition.tags().each();
        YamlKey each = root.get("tags").get("each");
        each.require(
                tags.size() == TAGS.size()
                        && tags.stream().map(CocoaDefinition.Tag::id).toList().containsAll(TAGS),
                "must list " + String.join(", ", TAGS) + ", once each");
        each.require(
                tags.stream().allMatch(tag -> DECIDING_TAGS.contains(tag.id()) == (tag.detection() != null)),
                "must give detection for POP, POS and SOS, and no other");
        root.get("tags")
                .require(
                        Decimals.below(
                                definition.tags().minFactor(), definition.tags().maxFactor()),
                        "must have minFactor under maxFactor");
        root.get("psb").get("ratios").require(definition.psb().ratios().size() > 1, "must list at least two levels");
        for (CocoaEntry entry : CocoaEntry.values()) {
            root.get("entries").require(definition.entries().containsKey(entry), "lacks " + entry.code());
        }
    }

    @Override
    public CocoaDefinition withSettings(CocoaDefinition it, MethodSettings settings, Method method) {
        List<CocoaDefinition.Substance> peaks = it.peaks().stream()
                .map(peak -> new CocoaDefinition.Substance(
                        peak.id(),
                        peak.name(),
                        peak.aliases(),
                        requireNonNullElse(settings.of(peak, method).retentionMin(), peak.retentionMin()),
                        peak.severalPeaks()))
                .toList();
        return new CocoaDefinition(
                it.id(),
                it.standard(),
                it.title(),
                peaks,
                it.psb(),
                it.tags(),
                it.milkFat(),
                it.decision(),
                it.equivalents(),
                it.weighingsAgreeWithin(),
                it.suitability(),
                settings.over(it.schedule()),
                settings.over(it.integration()),
                it.entries(),
                it.alerts());
    }
}
