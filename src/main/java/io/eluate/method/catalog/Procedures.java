package io.eluate.method.catalog;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Preconditions;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.eluate.json.Json;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.cocoa.CocoaType;
import io.eluate.method.externalstandard.ExternalStandardType;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.MethodSchema;
import io.eluate.method.file.MethodSettings;
import io.eluate.method.file.ProcedureType;
import io.eluate.method.file.YamlKey;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The procedures that a method file can name. This is the only class that refers to a procedure's package. */
public final class Procedures {
    /** A new procedure is registered here. The first is that of a file which names none. */
    public static final Procedures BUILT_IN = new Procedures(List.of(new ExternalStandardType(), new CocoaType()));

    private final List<ProcedureType<?>> types;

    private Procedures(List<ProcedureType<?>> types) {
        Preconditions.checkArgument(
                types.stream().map(Procedures::keys).distinct().count() == types.size(),
                "Stored definitions are told apart by their keys, so no two procedures may have the same.");
        this.types = types;
    }

    Procedures with(ProcedureType<?> another) {
        return new Procedures(Stream.concat(types.stream(), Stream.of(another)).toList());
    }

    /** A file that names no known procedure is refused, and read as the first, so that its other mistakes show too. */
    MethodFile<?> open(YamlKey root) {
        YamlKey name = root.get(MethodFile.PROCEDURE);
        Optional<ProcedureType<?>> named =
                types.stream().filter(type -> type.name().equals(name.text())).findFirst();
        if (name.isPresent() && named.isEmpty()) {
            name.expected(types.stream().map(ProcedureType::name).collect(joining(" or ")));
        }
        return new MethodFile<>(named.orElse(types.get(0)), root);
    }

    /** The JSON Schema of a method file. */
    public String schema() {
        return MethodSchema.of(types);
    }

    /** A few lines on how a method calculates. */
    public List<String> summary(Definition definition) {
        return summary(typeOf(definition), definition);
    }

    private static <D extends Record & Definition> List<String> summary(ProcedureType<D> type, Definition definition) {
        return type.summary(type.definitionType().cast(definition));
    }

    private ProcedureType<?> typeOf(Definition definition) {
        return types.stream()
                .filter(type -> type.definitionType().isInstance(definition))
                .findFirst()
                .orElseThrow();
    }

    Definition withSettings(Method method, MethodSettings settings) {
        return withSettings(typeOf(method.definition()), method, settings);
    }

    private static <D extends Record & Definition> D withSettings(
            ProcedureType<D> type, Method method, MethodSettings settings) {
        return type.withSettings(type.definitionType().cast(method.definition()), settings, method);
    }

    /**
     * A stored definition does not name its procedure, since that would change every hash. It is of the procedure that knows the
     * most of its keys and, of two that know them all, has the fewest others.
     */
    Definition read(ObjectNode stored) {
        Set<String> present = ImmutableSet.copyOf(stored.fieldNames());
        ProcedureType<?> nearest = Collections.min(
                types,
                Comparator.<ProcedureType<?>>comparingInt(
                                type -> Sets.difference(present, keys(type)).size())
                        .thenComparingInt(type -> keys(type).size()));
        return Json.read(Json.bytes(stored), nearest.definitionType());
    }

    private static Set<String> keys(ProcedureType<?> type) {
        return Arrays.stream(type.definitionType().getRecordComponents())
                .map(RecordComponent::getName)
                .collect(toSet());
    }
}
