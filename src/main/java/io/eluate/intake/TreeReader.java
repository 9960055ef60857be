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
import io.eluate.fact.Expectation;
import io.eluate.fact.Phrase;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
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
    private String faultAt = Problem.WHOLE;
    private final List<String> repeated = new ArrayList<>();

    TreeReader(InputLimits limits, Problems problems) {
        this.limits = limits;
        this.problems = problems;
    }

    ParsedInput read(CharBuffer text) {
        Optional<Phrase> fault;
        try (JsonParser parser = JSON.createParser(text.array(), 0, text.limit())) {
            fault = fill(parser);
        } catch (JsonEOFException e) {
            fault = Optional.of(RunProblem.JSON_CUT_SHORT.with());
        } catch (StreamConstraintsException e) {
            fault = Optional.of(RunProblem.JSON_TOKEN_TOO_LONG.with());
        } catch (JsonProcessingException e) {
            fault = Optional.of(invalid(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        fault.ifPresent(phrase -> problems.add(faultAt, phrase));
        for (String path : repeated) {
            problems.add(inRun(path), RunProblem.REPEATED_KEY);
        }
        return new ParsedInput(root, fault.isEmpty());
    }

    private String inRun(String path) {
        return root.has("specversion") && path.startsWith("data.") ? path.substring("data.".length()) : path;
    }

    private Optional<Phrase> fill(JsonParser parser) throws IOException {
        JsonToken first = parser.nextToken();
        if (first != JsonToken.START_OBJECT) {
            if (first == JsonToken.START_ARRAY) {
                parser.skipChildren();
            }
            return Optional.of(
                    first == null
                            ? RunProblem.NO_INPUT.with()
                            : RunProblem.UNEXPECTED.with(SenderText.describe(value(parser)), Expectation.ONE_RUN));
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
                            RunProblem.TOO_MANY_POINTS.with(limits.files().points()));
                }
                // As decimals, a trace's points would take over twice the memory. Adding 0 turns -0 into 0.
                points.add(token.isNumeric() ? NODES.numberNode(parser.getDoubleValue() + 0.0) : value(parser));
            } else if (token != JsonToken.FIELD_NAME) {
                add(parser);
            }
            if (open.size() > limits.depth()) {
                return Optional.of(RunProblem.NESTED_TOO_DEEP.with(limits.depth()));
            }
            if (tokens > limits.tokens()) {
                return Optional.of(RunProblem.TOO_MANY_VALUES.with(limits.tokens()));
            }
        }
        return parser.nextToken() == null ? Optional.empty() : Optional.of(RunProblem.TEXT_AFTER_RUN.with());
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

    private static Phrase invalid(JsonProcessingException fault) {
        String detail = ASIDE.matcher(fault.getOriginalMessage()).replaceFirst("");
        JsonLocation at = fault.getLocation();
        if (at == null) {
            return RunProblem.INVALID_JSON.with(detail);
        }
        return at.getLineNr() > 1
                ? RunProblem.INVALID_JSON_IN_LINE.with(at.getLineNr(), at.getColumnNr(), detail)
                : RunProblem.INVALID_JSON_AT_COLUMN.with(at.getColumnNr(), detail);
    }
}
