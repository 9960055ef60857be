package io.eluate.release;

import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.method.Method;
import java.time.OffsetDateTime;
import java.util.List;

/**
 * What else is known of a report's sample.
 *
 * @param leftOut the latest tests that are not in the report, also those under the same id in another case
 * @param inDoubt the reports on its results that are in doubt, and that it does not replace
 * @param replacedTests when those of the report that it replaces were made
 */
public record SampleContext(List<OtherTest> leftOut, List<Report> inDoubt, List<OffsetDateTime> replacedTests) {

    /** With today's method and specifications. */
    public record OtherTest(Published<Result> fact, Method method) {}
}
