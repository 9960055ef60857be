package io.eluate.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import io.eluate.fact.Problem;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of a request's JSON object. Every mistake in them is named, and no value is repeated, as one may be a password. */
final class RequestFields {
    private final JsonNode json;
    private final List<Problem> problems;

    RequestFields(InputStream body, String... known) {
        this.json = JsonBody.read(body, String.join(", ", known));
        this.problems = new ArrayList<>(JsonBody.unknownFields(json, List.of(known)));
    }

    @Nullable
    String text(String field) {
        JsonNode value = json.path(field);
        require(!json.hasNonNull(field) || isText(value), field, "must be a text with no NUL");
        return value.textValue();
    }

    String requiredText(String field) {
        String text = Strings.nullToEmpty(text(field));
        require(
                !text.isBlank()
                        || json.path(field).isContainerNode()
                        || json.path(field).isNumber(),
                field,
                "is required");
        return text;
    }

    /** An empty list is a mistake, since it would otherwise stand for all. */
    List<String> texts(String field) {
        JsonNode list = json.path(field);
        require(
                !json.hasNonNull(field)
                        || (list.isArray()
                                && !list.isEmpty()
                                && list.valueStream().allMatch(RequestFields::isText)),
                field,
                "must be a list of one or more ids");
        return list.valueStream().map(JsonNode::asText).toList();
    }

    boolean flag(String field) {
        require(!json.hasNonNull(field) || json.get(field).isBoolean(), field, "must be true or false");
        return json.path(field).booleanValue();
    }

    void require(boolean condition, String field, String expectation) {
        if (!condition) {
            problems.add(new Problem(field, expectation));
        }
    }

    /** Call it after reading the values, and before using them. */
    void check() {
        if (!problems.isEmpty()) {
            throw ProblemDetail.ofParameters(problems).exception();
        }
    }

    private static boolean isText(JsonNode value) {
        return value.isTextual() && value.asText().indexOf(0) < 0;
    }
}
