package io.eluate.method.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Primitives;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.json.Signed;
import io.eluate.method.LocalizedText;
import io.eluate.method.SequenceRule;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Writes the JSON Schema of method files from the records that {@link YamlBinder} reads them into. A key's description is
 * {@code Record.key} in {@code keys.properties}, in the procedure's package or in this one.
 */
public final class MethodSchema {
    public static final String FILE_NAME = "method.schema.json";

    private static final String DEFINITIONS = "definitions";
    private static final String PROPERTIES = "properties";
    private static final String REQUIRED = "required";
    private static final String TYPE = "type";

    private final ProcedureType<?> procedure;
    private final ObjectNode definitions;
    private final Properties descriptions = new Properties();

    private MethodSchema(ProcedureType<?> procedure, ObjectNode definitions) {
        this.procedure = procedure;
        this.definitions = definitions;
        readDescriptions(MethodSchema.class);
        readDescriptions(procedure.definitionType());
    }

    /** In draft 7, which editors know best. The first procedure is that of a file which names none. */
    public static String of(List<ProcedureType<?>> procedures) {
        ObjectNode schema = node().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "An Eluate method file")
                .put(
                        "description",
                        "Written by 'eluate method schema'. 'eluate method check' also holds the figures against each other.");
        ObjectNode definitions = simpleValues();
        List<String> names = procedures.stream().map(ProcedureType::name).toList();
        ObjectNode otherwise = schema;
        for (ProcedureType<?> procedure : procedures.subList(1, procedures.size())) {
            ObjectNode named = otherwise.putObject("if");
            named.putArray(REQUIRED).add(MethodFile.PROCEDURE);
            named.putObject(PROPERTIES).putObject(MethodFile.PROCEDURE).put("const", procedure.name());
            otherwise.set("then", new MethodSchema(procedure, definitions).file(names));
            otherwise = otherwise.putObject("else");
        }
        otherwise.setAll(new MethodSchema(procedures.get(0), definitions).file(names));
        return printed(schema.set(DEFINITIONS, definitions));
    }

    private static ObjectNode simpleValues() {
        ObjectNode values = node();
        // Values are read as typed, so clause 7.1 and the alias NO are text.
        ObjectNode text = values.putObject("text").put("minLength", 1);
        text.putArray(TYPE).add("string").add("number").add("boolean");
        text.putObject("not").put("const", YamlKey.FILL_IN);
        // A number with a decimal comma is a string to YAML.
        ObjectNode signed = values.putObject("signed").put("pattern", "^" + TypedNumbers.NUMBER + "$");
        signed.putArray(TYPE).add("number").add("string");
        values.set("positive", signed.deepCopy().put("exclusiveMinimum", 0));
        values.putObject("flag")
                .putArray("enum")
                .add(true)
                .add(false)
                .add("yes")
                .add("no")
                .add("on")
                .add("off");
        return values;
    }

    private ObjectNode file(List<String> procedures) {
        ObjectNode file = block(procedure.definitionType());
        ObjectNode keys = file.withObjectProperty(PROPERTIES);
        procedures.forEach(keys.putObject(MethodFile.PROCEDURE).putArray("enum")::add);
        keys.set(MethodFile.SEQUENCE, orNull(list(SequenceRule.class, null)));
        procedure
                .sharedBlocks()
                .forEach((key, type) -> keys.set(key, orNull(block(type).without(REQUIRED))));
        keys.properties().forEach(key -> describe((ObjectNode) key.getValue(), "Definition", key.getKey()));
        file.withArrayProperty(REQUIRED).add(procedure.compoundsKey());
        return file;
    }

    private ObjectNode block(Class<?> type) {
        ObjectNode block = node().put(TYPE, "object").put("additionalProperties", false);
        ObjectNode keys = block.putObject(PROPERTIES);
        ArrayNode required = block.putArray(REQUIRED);
        YamlKey nothing = YamlKey.root("", null, new Mistakes());
        for (RecordComponent part : type.getRecordComponents()) {
            ObjectNode value = value(part.getGenericType(), part);
            boolean optional = part.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    || part.getType() == boolean.class
                    || part.getGenericType() instanceof ParameterizedType
                    || procedure.find(nothing, type, nothing, part.getName()).isPresent();
            if (!optional) {
                required.add(part.getName());
            }
            // Draft 7 ignores a description that stands beside a reference.
            ObjectNode key = optional ? orNull(value) : anyOf(value);
            describe(key, type.getSimpleName(), part.getName());
            keys.set(part.getName(), key);
        }
        return block;
    }

    private ObjectNode value(Type type, @Nullable RecordComponent part) {
        if (type instanceof ParameterizedType generic) {
            Type[] of = generic.getActualTypeArguments();
            return of.length == 1 ? list(of[0], part) : map((Class<?>) of[0], of[1]);
        }
        Class<?> plain = Primitives.wrap((Class<?>) type);
        if (plain == String.class || plain == Unit.class) {
            return reference("text");
        }
        if (plain.isRecord() || plain.isEnum()) {
            String name = plain.getName()
                    .substring(plain.getPackageName().length() + 1)
                    .replace('$', '.');
            definitions.set(name, plain.isEnum() ? choices(plain) : block(plain));
            return plain == LocalizedText.class ? anyOf(reference("text"), reference(name)) : reference(name);
        }
        if (plain == Boolean.class) {
            return reference("flag");
        }
        if (plain == Integer.class) {
            String key = part == null ? "" : part.getName();
            return node().put(TYPE, "integer")
                    .put("minimum", TypedNumbers.leastCount(key))
                    .put("maximum", TypedNumbers.mostCount(key));
        }
        return reference(part != null && part.isAnnotationPresent(Signed.class) ? "signed" : "positive");
    }

    /** A lone value counts as a list of one. */
    private ObjectNode list(Type of, @Nullable RecordComponent part) {
        ObjectNode item = value(of, part);
        return anyOf(node().put(TYPE, "array").set("items", item), item);
    }

    private ObjectNode map(Class<?> keyType, Type of) {
        ObjectNode map = node().put(TYPE, "object").set("additionalProperties", value(of, null));
        return keyType.isEnum() ? map.set("propertyNames", value(keyType, null)) : map;
    }

    private static ObjectNode choices(Class<?> type) {
        ObjectNode choices = node();
        for (Object constant : type.getEnumConstants()) {
            choices.withArrayProperty("enum").add(((Coded) constant).code());
        }
        return choices;
    }

    private void describe(ObjectNode schema, String block, String key) {
        String description = descriptions.getProperty(block + "." + key);
        if (description != null && !schema.has("description")) {
            schema.put("description", description);
        }
    }

    private void readDescriptions(Class<?> beside) {
        try (InputStream file = beside.getResourceAsStream("keys.properties")) {
            if (file != null) {
                descriptions.load(new InputStreamReader(file, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A key with nothing after it counts as absent. */
    private static ObjectNode orNull(ObjectNode schema) {
        return anyOf(schema, node().put(TYPE, "null"));
    }

    private static ObjectNode anyOf(ObjectNode... schemas) {
        ObjectNode any = node();
        ArrayNode all = any.putArray("anyOf");
        for (ObjectNode schema : schemas) {
            if (schema.get("anyOf") instanceof ArrayNode inner) {
                all.addAll(inner);
            } else {
                all.add(schema);
            }
        }
        return any;
    }

    private static ObjectNode reference(String name) {
        return node().put("$ref", "#/" + DEFINITIONS + "/" + name);
    }

    private static ObjectNode node() {
        return Json.MAPPER.createObjectNode();
    }

    /** The same on every system. */
    private static String printed(ObjectNode schema) {
        var printer = new DefaultPrettyPrinter()
                .withSeparators(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return Json.MAPPER.writer(printer).writeValueAsString(schema) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
