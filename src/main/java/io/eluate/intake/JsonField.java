package io.eluate.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a run's JSON. Each way to read it gives the value, or notes the problem and gives null, so that reading
 * goes on and finds the rest.
 */
final class JsonField {
    /** Outside these, products and squares of a run's numbers could overflow. */
    static final BigDecimal LARGEST = new BigDecimal("1e15");

    private static final BigDecimal SMALLEST = new BigDecimal("1e-15");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,99}([.,]\\d{0,99})?|[.,]\\d{1,99})([eE][+-]?\\d{1,4})?");

    private final JsonNode json;
    /** Spelt out only for a problem. */
    private final Supplier<String> path;

    private final InputLimits limits;
    private final Problems problems;

    private JsonField(JsonNode json, Supplier<String> path, InputLimits limits, Problems problems) {
        this.json = json;
        this.path = path;
        this.limits = limits;
        this.problems = problems;
    }

    static JsonField root(JsonNode json, InputLimits limits, Problems problems) {
        return new JsonField(json, () -> "", limits, problems);
    }

    static String path(String parent, String key) {
        return parent.isEmpty() ? SenderText.brief(key) : parent + "." + SenderText.brief(key);
    }

    String path() {
        return path.get();
    }

    JsonField get(String key) {
        return new JsonField(json.path(key), () -> path(path(), key), limits, problems);
    }

    /** The same place, for reading what the run can do without. */
    JsonField ignoringProblems() {
        return new JsonField(json, path, limits, new Problems());
    }

    /** Null and blank text count as absent: that is how exports write an empty cell. */
    boolean isPresent() {
        return !(json.isMissingNode()
                || json.isNull()
                || (json.isTextual() && SenderText.strip(json.asText()).isEmpty()));
    }

    int size() {
        return json.size();
    }

    <T> @Nullable T optional(Function<JsonField, @Nullable T> reading) {
        return isPresent() ? reading.apply(this) : null;
    }

    void reject(RunProblem code, Object... arguments) {
        problems.add(path(), code, arguments);
    }

    /** Notes what is here, and what should be. */
    void expected(Expectation what, Object... arguments) {
        if (isPresent()) {
            reject(RunProblem.UNEXPECTED, SenderText.describe(json), what.with(arguments));
        } else {
            reject(json.isTextual() ? RunProblem.BLANK : RunProblem.MISSING, what.with(arguments));
        }
    }

    /** Free text, without the space around it. */
    @Nullable
    String text(Expectation what) {
        if (!json.isTextual() || !isPresent()) {
            expected(what);
            return null;
        }
        if (!SenderText.isStorable(json.asText())) {
            reject(RunProblem.BROKEN_TEXT);
            return null;
        }
        return SenderText.strip(json.asText());
    }

    @Nullable
    String text() {
        return text(Expectation.TEXT);
    }

    @Nullable
    String id() {
        String typed = text(json.isNumber() ? Expectation.QUOTED_ID : Expectation.ID);
        String id = typed == null ? null : SenderText.composed(typed);
        if (id != null && id.codePointCount(0, id.length()) > limits.idLength()) {
            reject(RunProblem.ID_TOO_LONG, limits.idLength());
            return null;
        }
        if (id != null && CharMatcher.javaIsoControl().matchesAnyOf(id)) {
            expected(Expectation.PLAIN_ID);
            return null;
        }
        return id;
    }

    /** False where absent. */
    boolean flag() {
        if (isPresent() && !json.isBoolean()) {
            expected(Expectation.FLAG);
        }
        return json.booleanValue();
    }

    /** A whole number from 1. */
    @Nullable
    Integer ordinal() {
        BigDecimal number = decimal();
        if (number == null
                || number.signum() <= 0
                || number.stripTrailingZeros().scale() > 0
                || number.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            expected(Expectation.WHOLE_NUMBER, Integer.MAX_VALUE);
            return null;
        }
        return number.intValue();
    }

    @Nullable
    Double positive() {
        BigDecimal number = positiveDecimal();
        return number == null ? null : number.doubleValue();
    }

    /** In its shortest spelling: 5 and 5.0 are the same content, so they must give the same facts. */
    @Nullable
    BigDecimal positiveDecimal() {
        BigDecimal number = number(1, Expectation.POSITIVE);
        if (number == null) {
            return null;
        }
        BigDecimal shortest = number.stripTrailingZeros();
        return shortest.setScale(Math.max(shortest.scale(), 0));
    }

    @Nullable
    Double notNegative() {
        BigDecimal number = number(0, Expectation.NOT_NEGATIVE);
        return number == null ? null : number.doubleValue();
    }

    /** A number of either sign. */
    @Nullable
    Double signed() {
        BigDecimal number = decimal();
        if (number == null || number.abs().compareTo(LARGEST) > 0) {
            expected(Expectation.SIGNED);
            return null;
        }
        return number.doubleValue();
    }

    /** A trace's points. Only the first bad one is named, as there may be millions. */
    double @Nullable [] points() {
        if (!json.isArray() || json.size() < 2) {
            expected(Expectation.POINTS);
            return null;
        }
        double largest = LARGEST.doubleValue();
        double[] points = new double[json.size()];
        for (int i = 0; i < points.length; i++) {
            JsonNode item = json.get(i);
            Double point = item.isDouble() && Math.abs(item.doubleValue()) <= largest
                    ? (Double) item.doubleValue()
                    : item(i).signed();
            if (point == null) {
                return null;
            }
            points[i] = point;
        }
        return points;
    }

    /** Whether this is an object. If not, that is a problem. */
    boolean requireObject(Expectation what) {
        if (!json.isObject()) {
            expected(what);
        }
        return json.isObject();
    }

    /** An object's members, less the absent ones. */
    Map<String, JsonField> members(Expectation what) {
        var members = new LinkedHashMap<String, JsonField>();
        if (requireObject(what)) {
            json.fieldNames().forEachRemaining(key -> members.put(key, get(key)));
            members.values().removeIf(member -> !member.isPresent());
        }
        return members;
    }

    List<JsonField> items(Expectation what) {
        if (!json.isArray()) {
            expected(what);
        }
        return itemsIfAny();
    }

    /** None unless this is a list. */
    List<JsonField> itemsIfAny() {
        return json.isArray()
                ? IntStream.range(0, json.size()).mapToObj(this::item).toList()
                : List.of();
    }

    Problems problems() {
        return problems;
    }

    /** None unless this is an object. */
    List<String> keys() {
        return ImmutableList.copyOf(json.fieldNames());
    }

    boolean isObject() {
        return json.isObject();
    }

    boolean isList() {
        return json.isArray();
    }

    boolean isEmptyList() {
        return json.isArray() && json.isEmpty();
    }

    private JsonField item(int index) {
        return new JsonField(json.get(index), () -> path() + "[" + index + "]", limits, problems);
    }

    private @Nullable BigDecimal number(int leastSign, Expectation what) {
        BigDecimal number = decimal();
        if (number == null || number.signum() < leastSign) {
            if (number == null && json.isTextual() && isPresent()) {
                expected(Expectation.WRITTEN_NUMBER, what);
            } else {
                expected(what);
            }
            return null;
        }
        if (number.signum() != 0 && (number.compareTo(SMALLEST) < 0 || number.compareTo(LARGEST) > 0)) {
            expected(Expectation.MAGNITUDE);
            return null;
        }
        return number;
    }

    /** A comma is always a decimal comma, never a thousands separator. */
    private @Nullable BigDecimal decimal() {
        if (json.isBigDecimal()) {
            return json.decimalValue();
        }
        String text = json.isTextual() ? SenderText.strip(json.asText()) : "";
        return NUMBER.matcher(text).matches() ? new BigDecimal(text.replace(',', '.')) : null;
    }
}
