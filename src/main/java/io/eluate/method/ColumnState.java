package io.eluate.method;

import io.eluate.fact.Rule;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a line's column has fared in its suitability tests.
 *
 * @param failures each holds the line until a test passes that same rule for that analyte
 */
public record ColumnState(List<Failure> failures, @Nullable Instant lastTested, boolean testedSinceMaintenance) {
    static final ColumnState UNTESTED = new ColumnState(List.of(), null, false);

    /** It has no analyte if the test had nothing to judge. */
    public record Failure(Rule rule, @Nullable String analyte, String test) {}

    ColumnState tested(Instant at, List<Finding> findings) {
        Stream<Failure> standing = failures.stream()
                .filter(failure -> failure.analyte() != null)
                .filter(failure -> findings.stream()
                        .noneMatch(it -> it.rule() == failure.rule()
                                && Objects.equals(it.about().analyte(), failure.analyte())));
        Stream<Failure> fresh = findings.stream()
                .filter(Finding::failed)
                .map(it ->
                        new Failure(it.rule(), it.about().analyte(), it.about().subject()));
        return new ColumnState(Stream.concat(standing, fresh).toList(), at, true);
    }

    ColumnState maintained() {
        return new ColumnState(failures, lastTested, false);
    }
}
