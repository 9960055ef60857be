package io.eluate.method;

import io.eluate.fact.Reason;
import io.eluate.run.Run;
import java.time.Instant;
import java.util.Optional;

/** A run, and what was in force when it was made. */
public record Injection(Run run, Conditions conditions) {
    public Instant at() {
        return run.acquiredAt().toInstant();
    }

    public Optional<Reason> hold(String analyte) {
        return conditions.hold(analyte, at());
    }
}
