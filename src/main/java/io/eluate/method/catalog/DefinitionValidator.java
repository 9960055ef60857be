package io.eluate.method.catalog;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.eluate.method.CompoundNames;
import io.eluate.method.Method;
import io.eluate.method.SequenceRule;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.TypedNumbers;
import io.eluate.method.file.YamlKey;
import io.eluate.signal.IntegrationSettings;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a laboratory's method file for what the types alone cannot show, as far as all procedures ask the same. Each check reads only
 * the keys that it judges, so that a mistake beside them does not hide its own.
 */
final class DefinitionValidator {
    static final Pattern TOPIC_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    static final String ID_FORM = "up to 100 Latin letters, digits, hyphens, dots and underscores, as it names a topic";

    private final MethodFile<?> file;
    private final YamlKey root;
    private final YamlKey compounds;
    private final Set<String> ids = new LinkedHashSet<>();

    private DefinitionValidator(MethodFile<?> file) {
        this.file = file;
        this.root = file.root();
        this.compounds = file.compounds();
    }

    /** Empty if the file has a mistake. */
    static Optional<Method> approve(MethodFile<?> file) {
        if (!file.root().isMapping()) {
            return Optional.empty();
        }
        new DefinitionValidator(file).run();
        List<SequenceRule> sequence = SequenceValidator.rules(file);
        try {
            return file.definition()
                    .filter(definition -> file.root().fileIsFaultless())
                    .map(definition -> new Method(definition, sequence));
        } catch (IllegalArgumentException sharedName) {
            // A name that all compounds inherit stands in none of their own blocks.
            file.compounds().refuse("must each have their own names: " + sharedName.getMessage());
            return Optional.empty();
        }
    }

    /** @param inherited stands for the keys that the block leaves out */
    static void integration(YamlKey place, IntegrationSettings inherited) {
        stretch(place, inherited);
        timedEvents(place.get("events").items());
    }

    private static void timedEvents(List<YamlKey> events) {
        RangeSet<Double> taken = TreeRangeSet.create();
        for (YamlKey event : events) {
            stretch(event, IntegrationSettings.AUTOMATIC).ifPresent(stretch -> {
                event.require(!taken.intersects(stretch), "overlaps an earlier event, and a stretch can have only one");
                taken.add(stretch);
            });
        }
    }

    /** Refuses ends that are out of order. Empty then, and where one is not given. */
    private static Optional<Range<Double>> stretch(YamlKey place, IntegrationSettings inherited) {
        Double from = minutes(place.get("fromMin"), inherited.fromMin());
        Double to = minutes(place.get("toMin"), inherited.toMin());
        if (from == null || to == null) {
            return Optional.empty();
        }
        place.require(from < to, "must have fromMin under toMin");
        return from < to ? Optional.of(Range.open(from, to)) : Optional.empty();
    }

    private static @Nullable Double minutes(YamlKey key, @Nullable Double inherited) {
        return key.isPresent()
                ? TypedNumbers.parse(key.text()).map(BigDecimal::doubleValue).orElse(null)
                : inherited;
    }

    private void run() {
        YamlKey id = root.get("id");
        if (!id.text().isEmpty() && !TOPIC_NAME.matcher(id.text()).matches()) {
            id.expected(ID_FORM);
        }
        compounds.require(!compounds.items().isEmpty(), "is missing; expected at least one");
        for (YamlKey compound : compounds.items()) {
            YamlKey name = compound.get("id");
            name.require(
                    name.text().isEmpty() || ids.add(name.text()), "is '" + name.text() + "', as is an earlier one");
        }
        sharedNames();
        suitability(root.get("suitability"));
        ScheduleValidator.check(file);
        integration(root.get("integration"), IntegrationSettings.AUTOMATIC);
        file.validateForProcedure();
    }

    private void sharedNames() {
        var owners = new HashMap<String, String>();
        for (YamlKey compound : file.named()) {
            String id = compound.get("id").text();
            YamlKey name = compound.get("name");
            Stream.concat(
                            Stream.of(compound.get("id"), name, name.get("en"), name.get("ru")),
                            compound.get("aliases").items().stream())
                    .filter(key -> !id.isEmpty() && !key.text().isEmpty())
                    .forEach(key -> {
                        String owner = owners.computeIfAbsent(CompoundNames.key(key.text()), unused -> id);
                        key.require(
                                owner.equals(id),
                                "is '%s', which names both %s and %s".formatted(key.text(), owner, id));
                    });
        }
    }

    private void suitability(YamlKey place) {
        YamlKey plates = place.get("plates");
        List<YamlKey> resolutions = place.get("resolution").items();
        place.require(
                !place.isMapping()
                        || !resolutions.isEmpty()
                        || plates.isPresent()
                        || place.get("maxAsymmetry").isPresent(),
                "has no test; give resolution, plates or maxAsymmetry");
        for (YamlKey rule : resolutions) {
            List<YamlKey> analytes = rule.get("analytes").items();
            YamlKey partner = rule.get("partner");
            analytes.forEach(this::known);
            known(partner);
            partner.require(
                    partner.text().isEmpty()
                            || (!analytes.isEmpty()
                                    && analytes.stream()
                                            .noneMatch(it -> it.text().equals(partner.text()))),
                    "would be resolved from itself; list the others under analytes");
        }
        plates.get("analytes").items().forEach(this::known);
        boolean ofCalibration = plates.get("ofCalibration").isPresent();
        plates.require(
                !ofCalibration || !file.isOn(plates.get("fromDeadTime")),
                "cannot have both ofCalibration and fromDeadTime: a calibration has no dead time");
        plates.require(
                !plates.isMapping() || plates.get("min").isPresent() != ofCalibration,
                "needs either min or ofCalibration");
    }

    private void known(YamlKey analyte) {
        if (!analyte.text().isEmpty() && !ids.contains(analyte.text())) {
            analyte.unknown("is '" + analyte.text() + "', which is no analyte's id", analyte.text(), ids);
        }
    }
}
