package io.eluate.instrumentfile.asm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.google.common.base.Ascii;
import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.instrumentfile.UnreadableFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** JSON in bounded memory: a list of numbers is kept as one array, and everything else is counted. */
final class BoundedJson {
    private static final int MOST_NODES = 500_000;
    private static final int DEEPEST = 64;

    /** A name may be repeated in that of every channel. */
    private static final int LONGEST_TEXT = 300;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Python's converters write NaN. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final int mostPoints;
    private int nodes;

    private BoundedJson(JsonParser parser, int mostPoints) {
        this.parser = parser;
        this.mostPoints = mostPoints;
    }

    static JsonNode parse(String text, int mostPoints) throws UnreadableFileException {
        try (JsonParser parser = JSON.createParser(text)) {
            var tree = new BoundedJson(parser, mostPoints);
            try {
                parser.nextToken();
                JsonNode root = tree.value(0, false);
                if (parser.nextToken() != null) {
                    throw tree.problem(FileProblem.TEXT_AFTER_JSON.with());
                }
                return root;
            } catch (IOException e) {
                throw tree.problem(
                        parser.currentLocation().getCharOffset() >= text.length()
                                ? FileProblem.CUT_JSON.with()
                                : FileProblem.CORRUPT_JSON.with());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of a list of numbers within a cube's data, with NaN for null. Anything else has none. */
    static double[] numbers(JsonNode node) {
        return node instanceof POJONode held && held.getPojo() instanceof double[] numbers ? numbers : new double[0];
    }

    /** The objects of a level, which one schema makes an object and another a list. */
    static List<JsonNode> items(JsonNode level) {
        return level.isObject()
                ? List.of(level)
                : level.valueStream().filter(JsonNode::isObject).toList();
    }

    /** The outermost objects with a wanted key, at any depth but not inside a barred key. */
    static List<JsonNode> find(JsonNode node, Predicate<String> wanted, Predicate<String> barred) {
        var found = new ArrayList<JsonNode>();
        for (JsonNode item : items(node)) {
            for (var field : item.properties()) {
                if (wanted.test(field.getKey())) {
                    found.addAll(items(field.getValue()));
                } else if (!barred.test(field.getKey())) {
                    found.addAll(find(field.getValue(), wanted, barred));
                }
            }
        }
        return found;
    }

    static List<JsonNode> find(JsonNode node, String key) {
        return find(node, key::equals, other -> false);
    }

    private JsonNode value(int depth, boolean inData) throws IOException, UnreadableFileException {
        if (++nodes > MOST_NODES || depth > DEEPEST) {
            throw problem(
                    depth > DEEPEST
                            ? FileProblem.JSON_TOO_DEEP.with(DEEPEST)
                            : FileProblem.TOO_MANY_FIELDS.with(MOST_NODES));
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth, inData);
            case START_ARRAY -> array(depth, inData);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_STRING -> NODES.textNode(Ascii.truncate(parser.getText(), LONGEST_TEXT, "…"));
            default -> NODES.nullNode();
        };
    }

    private JsonNode object(int depth, boolean inData) throws IOException, UnreadableFileException {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            if (key.equals("custom information document")) {
                parser.skipChildren(); // the maker's own fields, which may reuse the schema's names
            } else if (object.replace(key, value(depth + 1, inData || key.equals("data"))) != null) {
                throw problem(FileProblem.REPEATED_FIELD.with());
            }
        }
        return object;
    }

    private JsonNode array(int depth, boolean inData) throws IOException, UnreadableFileException {
        JsonToken token = parser.nextToken();
        if (inData && token.isScalarValue()) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            for (int count = 1; token != JsonToken.END_ARRAY; token = parser.nextToken(), count++) {
                if (count > mostPoints) {
                    throw problem(FileProblem.CUBE_TOO_LONG.with(mostPoints));
                }
                numbers.add(token.isNumeric() ? parser.getDoubleValue() : Double.NaN);
                parser.skipChildren();
            }
            return NODES.pojoNode(numbers.build().toArray());
        }
        ArrayNode array = NODES.arrayNode();
        for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            array.add(value(depth + 1, inData));
        }
        return array;
    }

    private UnreadableFileException problem(Phrase what) {
        JsonLocation at = parser.currentLocation();
        return new UnreadableFileException(FileProblem.IN_JSON, what, at.getLineNr(), at.getColumnNr());
    }
}
