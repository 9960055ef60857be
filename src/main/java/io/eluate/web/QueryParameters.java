package io.eluate.web;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import io.eluate.fact.Problem;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request's query, taken as text so that every mistake in it can be named. */
final class QueryParameters {
    private static final int USUAL_COUNT = 100;
    private static final int HIGHEST_COUNT = 1000;

    private final MultivaluedMap<String, String> values;
    private final List<Problem> problems = new ArrayList<>();

    /** A misspelt filter is refused, since ignoring it would pass other samples' results off as the one asked for. */
    QueryParameters(UriInfo uri, String... names) {
        this.values = uri.getQueryParameters();
        new TreeMap<>(values).forEach((name, given) -> {
            if (!List.of(names).contains(name)) {
                problems.add(new Problem(name, "is not one of " + String.join(", ", names)));
            } else if (given.size() > 1) {
                problems.add(new Problem(name, "is given more than once"));
            } else if (given.stream().anyMatch(value -> value.indexOf(0) >= 0)) {
                problems.add(new Problem(name, "must not contain a NUL character"));
            }
        });
    }

    int count(String name) {
        Integer count = parsed(
                name,
                "must be a whole number from 1 to " + HIGHEST_COUNT,
                text -> Optional.ofNullable(Ints.tryParse(text))
                        .filter(number -> number >= 1 && number <= HIGHEST_COUNT));
        return requireNonNullElse(count, USUAL_COUNT);
    }

    Instant time(String name, Instant otherwise) {
        return requireNonNullElse(
                parsed(name, "must be a time such as 2026-03-02T10:00:00Z", QueryParameters::instant), otherwise);
    }

    /** Where the page before ended. */
    <T> @Nullable T after(Class<T> cursor) {
        return parsed("after", "must be the next of an earlier page", token -> Cursors.read(token, cursor));
    }

    /** Call it after reading the values, and before using them. */
    void check() {
        if (!problems.isEmpty()) {
            throw ProblemDetail.ofParameters(problems).exception();
        }
    }

    <T> @Nullable T parsed(String name, String expectation, Function<String, Optional<T>> parser) {
        String text = values.getFirst(name);
        Optional<T> value = Optional.ofNullable(text).flatMap(parser);
        if (text != null && value.isEmpty()) {
            problems.add(new Problem(name, expectation));
        }
        return value.orElse(null);
    }

    private static Optional<Instant> instant(String text) {
        try {
            // An unescaped + arrives as a space.
            return Optional.of(OffsetDateTime.parse(text.replace(' ', '+')).toInstant());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
