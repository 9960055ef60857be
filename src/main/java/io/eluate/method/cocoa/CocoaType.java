package io.eluate.method.cocoa;

import static java.util.Objects.requireNonNullElse;

import io.eluate.method.Method;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.MethodSettings;
import io.eluate.method.file.ProcedureType;
import io.eluate.method.file.YamlKey;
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
        // The procedure's formulas name their peaks and entries.
        YamlKey root = file.root();
        List<String> ids = ids(file.compounds());
        Stream.concat(Stream.of(CocoaDefinition.PSB, CocoaDefinition.CHOLESTANE), TAGS.stream())
                .forEach(peak -> file.compounds().require(ids.isEmpty() || ids.contains(peak), "lacks " + peak));
        if (root.get("tags").isMapping()) {
            tags(file, root.get("tags"));
        }
        YamlKey ratios = root.get("psb").get("ratios");
        ratios.require(!root.get("psb").isMapping() || ratios.items().size() > 1, "must list at least two levels");
        YamlKey entries = root.get("entries");
        for (CocoaEntry entry : CocoaEntry.values()) {
            entries.require(entries.members().containsKey(entry.code()), "lacks " + entry.code());
        }
    }

    private static void tags(MethodFile<CocoaDefinition> file, YamlKey tags) {
        YamlKey each = tags.get("each");
        each.require(
                ids(each).size() == TAGS.size() && ids(each).containsAll(TAGS),
                "must list " + String.join(", ", TAGS) + ", once each");
        each.require(
                each.items().stream()
                        .allMatch(tag -> DECIDING_TAGS.contains(tag.get("id").text())
                                == tag.get("detection").isPresent()),
                "must give detection for POP, POS and SOS, and no other");
        tags.require(file.rises(tags.get("minFactor"), tags.get("maxFactor")), "must have minFactor under maxFactor");
    }

    private static List<String> ids(YamlKey list) {
        return list.items().stream().map(item -> item.get("id").text()).toList();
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
