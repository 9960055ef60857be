package io.eluate.web;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import io.eluate.fact.FactType;
import io.eluate.fact.Problem;
import io.eluate.store.CurrentFacts;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** A list's query, taken as text so that every mistake in it can be named. */
public class ListParameters {
    private static final int USUAL_LIMIT = 100;
    private static final int HIGHEST_LIMIT = 1000;
    private static final List<String> NAMES = List.of("instrument", "method", "sample", "limit", "after");

    @QueryParam("instrument")
    @Nullable
    String instrument;

    @QueryParam("method")
    @Nullable
    String method;

    @QueryParam("sample")
    @Nullable
    String sample;

    @QueryParam("limit")
    @Parameter(
            description = "The most items on a page. Large items end a page early.",
            schema = @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "1000", defaultValue = "100"))
    @Nullable
    String limit;

    @QueryParam("after")
    @Parameter(description = "The next of the page before")
    @Nullable
    String after;

    /** A misspelt filter is refused, since ignoring it would pass other samples' results off as the one asked for. */
    void check(MultivaluedMap<String, String> query) {
        var problems = new ArrayList<Problem>();
        new TreeMap<>(query).forEach((name, values) -> {
            if (!NAMES.contains(name)) {
                problems.add(new Problem(name, "is not one of " + String.join(", ", NAMES)));
            } else if (values.size() > 1) {
                problems.add(new Problem(name, "is given more than once"));
            } else if (values.stream().anyMatch(value -> value.indexOf(0) >= 0)) {
                problems.add(new Problem(name, "must not contain a NUL character"));
            }
        });
        if (limit() < 1 || limit() > HIGHEST_LIMIT) {
            problems.add(new Problem("limit", "must be a whole number from 1 to " + HIGHEST_LIMIT));
        }
        if (after != null && cursor() == null) {
            problems.add(new Problem("after", "must be the next of an earlier page"));
        }
        if (!problems.isEmpty()) {
            throw ProblemDetail.ofParameters(problems).exception();
        }
    }

    CurrentFacts.Filter filter(FactType type) {
        return new CurrentFacts.Filter(type, instrument, method, sample);
    }

    int limit() {
        return limit == null ? USUAL_LIMIT : requireNonNullElse(Ints.tryParse(limit), 0);
    }

    CurrentFacts.@Nullable Cursor cursor() {
        return after == null ? null : Cursors.read(after).orElse(null);
    }
}
