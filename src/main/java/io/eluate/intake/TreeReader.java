package io.eluate.intake;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one JSON object within the limits. Unlike a mapper, it names each repeated key and keeps what preceded a fault. */
final class TreeReader {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // so that the field with a NaN can be named
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES) // a sender's keys must not fill a shared table
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Where Jackson's message turns from the input to its own settings. */
    private static final Pattern ASIDE =
            Pattern.compile("(?s)(: enable `| \\(for \\w+ starting at| \\(not recognized|, from `).*");

    private final InputLimits limits;
    private final Problems problems;
    private final ObjectNode root = NODES.objectNode();
    private final Deque<JsonNode> open = new ArrayDeque<>();
    private String faultAt = Problems.WHOLE;
    private final List<String> repeated = new ArrayList<>();

    TreeReader(InputLimits limits, Problems problems) {
        this.limits = limits;
        this.problems = problems;
    }

    ParsedInput read(CharBuffer text) {
        Optional<String> fault;
        try (JsonParser parser = JSON.createParser(text.array(), 0, text.limit())) {
            fault = fill(parser);
        } catch (JsonEOFException e) {
            fault = Optional.of("is not valid JSON: it is cut short");
        } catch (StreamConstraintsException e) {
            fault = Optional.of("has a number or a key that is too long to read");
        } catch (JsonProcessingException e) {
            fault = Optional.of("is not valid JSON" + place(e.getLocation()) + ": "
                    + ASIDE.matcher(e.getOriginalMessage()).replaceFirst(""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        fault.ifPresent(message -> problems.add(faultAt, message));
        for (String path : repeated) {
            problems.add(inRun(path), "is given more than once; expected one value");
        }
        return new ParsedInput(root, fault.isEmpty());
    }

    private String inRun(String path) {
        return root.has("specversion") && path.startsWith("data.") ? path.substring("data.".length()) : path;
    }

    private Optional<String> fill(JsonParser parser) throws IOException {
        JsonToken first = parser.nextToken();
        if (first != JsonToken.START_OBJECT) {
            if (first == JsonToken.START_ARRAY) {
                parser.skipChildren();
            }
            return Optional.of("is " + (first == null ? "empty" : SenderText.describe(value(parser)))
                    + "; expected one run, as a JSON object");
        }
        open.push(root);
        for (int tokens = 0; !open.isEmpty(); tokens++) {
            JsonToken token = parser.nextToken();
            if (token.isStructEnd()) {
                open.pop();
            } else if (token.isScalarValue() && inTrace(parser)) {
                var points = (ArrayNode) open.element();
                if (points.size() >= limits.files().points()) {
                    faultAt = inRun(path(parser.getParsingContext().getParent()));
                    return Optional.of(
                            "has more than the limit of " + limits.files().points() + " points (eluate.limits.points)");
                }
                // As decimals, a trace's points would take over twice the memory. Adding 0 turns -0 into 0.
                points.add(token.isNumeric() ? NODES.numberNode(parser.getDoubleValue() + 0.0) : value(parser));
            } else if (token != JsonToken.FIELD_NAME) {
                add(parser);
            }
            if (open.size() > limits.depth()) {
                return Optional.of("is nested deeper than the limit of " + limits.depth() + " (eluate.limits.depth)");
            }
            if (tokens > limits.tokens()) {
                return Optional.of("has more than " + limits.tokens()
                        + " keys and values (an eighth of eluate.limits.record-bytes)");
            }
        }
        return parser.nextToken() == null
                ? Optional.empty()
                : Optional.of("goes on after its closing brace; expected one run");
    }

    private static boolean inTrace(JsonParser parser) {
        JsonStreamContext list = parser.getParsingContext();
        return list.inArray() && "values".equals(list.getParent().getCurrentName());
    }

    private void add(JsonParser parser) throws IOException {
        JsonNode value = value(parser);
        if (open.element() instanceof ArrayNode list) {
            list.add(value);
        } else if (((ObjectNode) open.element()).putIfAbsent(parser.currentName(), value) != null
                && repeated.size() <= Problems.MOST) {
            repeated.add(path(parser.getParsingContext()));
        }
        if (value.isContainerNode()) {
            open.push(value);
        }
    }

    private static JsonNode value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> NODES.objectNode();
            case START_ARRAY, END_ARRAY -> NODES.arrayNode();
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    /** A decimal, exactly as written. Only what no decimal holds, such as NaN, is a double. */
    private static JsonNode number(JsonParser parser) throws IOException {
        try {
            return DecimalNode.valueOf(new BigDecimal(parser.getText()));
        } catch (NumberFormatException e) {
            return NODES.numberNode(parser.getDoubleValue());
        }
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        if (context.hasCurrentName()) {
            return JsonField.path(parent, context.getCurrentName());
        }
        return context.inArray() && context.hasCurrentIndex() ? parent + "[" + context.getCurrentIndex() + "]" : parent;
    }

    private static String place(@Nullable JsonLocation at) {
        if (at == null) {
            return "";
        }
        return (at.getLineNr() > 1 ? " in its line " + at.getLineNr() + "," : "") + " at column " + at.getColumnNr();
    }
}
