package io.eluate.method.catalog;

import static java.util.Objects.requireNonNullElse;

import io.eluate.method.Compound;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.file.MethodSettings;
import io.eluate.method.file.YamlBinder;
import io.eluate.method.file.YamlKey;
import io.eluate.run.Line;
import io.eluate.signal.IntegrationSettings;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lays a laboratory's settings over the definitions: an instrument's over its method's, and those over the file's. */
final class SettingsFile {
    /** An instrument's settings are by method, since it may run several. */
    record Layout(Map<String, MethodSettings> methods, Map<String, Map<String, MethodSettings>> instruments) {}

    private final YamlBinder binder = YamlBinder.plain();
    private final Procedures procedures;
    private final Map<String, Method> methods;

    /** Settings for all instruments replace their entries in {@code methods}. */
    SettingsFile(Procedures procedures, Map<String, Method> methods) {
        this.procedures = procedures;
        this.methods = methods;
    }

    /** Gives the lines that have settings of their own. */
    Map<Line, Method> apply(YamlKey root) {
        var lines = new LinkedHashMap<Line, Method>();
        if (root.isPresent()) {
            binder.top(Layout.class, root);
        }
        root.get("methods")
                .members()
                .forEach((id, place) -> adjust(id, place).ifPresent(method -> methods.put(id, method)));
        root.get("instruments")
                .members()
                .forEach((instrument, block) -> block.members()
                        .forEach((id, place) -> adjust(id, place)
                                .ifPresent(method -> lines.put(
                                        new Line(Normalizer.normalize(instrument.strip(), Normalizer.Form.NFC), id),
                                        method))));
        return lines;
    }

    private Optional<Method> adjust(String id, YamlKey place) {
        Method method = methods.get(id);
        if (method == null) {
            place.unknown("is not a method that could be loaded", id, methods.keySet());
            return Optional.empty();
        }
        refuseWhatCannotApply(method, place);
        Definition stated = method.definition();
        ScheduleValidator.holds(place, stated.schedule());
        DefinitionValidator.integration(
                place.get("integration"), requireNonNullElse(stated.integration(), IntegrationSettings.AUTOMATIC));
        return binder.read(MethodSettings.class, place)
                .map(settings -> new Method(procedures.withSettings(method, settings), method.sequence()));
    }

    private static void refuseWhatCannotApply(Method method, YamlKey place) {
        var idle = new ArrayList<String>();
        if (method.procedure().controlSamples().isEmpty()) {
            idle.addAll(List.of("sigmaIntermediate", "stabilityLimit", "signals"));
            idle.addAll(ScheduleValidator.NEED_CHECKS_OR_CONTROLS);
        }
        if (!method.runRules().assaysStock()) {
            idle.add("absorptivity");
        }
        Consumer<YamlKey> refuseIdle =
                block -> idle.forEach(key -> block.get(key).forbid("does not apply to " + method.id()));
        refuseIdle.accept(place);
        var seen = new HashSet<String>();
        place.get("analytes").members().forEach((name, block) -> {
            refuseIdle.accept(block);
            Compound compound = method.compoundNamed(name).orElse(null);
            if (compound == null) {
                block.unknown(
                        "is not an analyte of " + method.id(),
                        name,
                        method.compounds().stream().map(Compound::id).toList());
                return;
            }
            if (method.definition().internalStandards().contains(compound)) {
                Stream.of("sigmaIntermediate", "stabilityLimit", "absorptivity")
                        .filter(key -> !idle.contains(key))
                        .forEach(key -> block.get(key).forbid("does not apply to an internal standard"));
            }
            block.require(seen.add(compound.id()), "names " + compound.id() + " a second time");
            YamlKey times = block.get("retentionMin");
            times.require(times.items().size() <= 1 || compound.severalPeaks(), "lists several times for one peak");
        });
    }
}
