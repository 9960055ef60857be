package io.eluate.release;

import io.eluate.run.Line;

/**
 * One revision of a result, as a report fixes it.
 *
 * @param sha256 of that revision's published bytes
 */
public record ReportedResult(String id, int revision, String instrument, String method, String sha256) {
    public Line line() {
        return new Line(instrument, method);
    }
}
