package io.eluate.audit;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.eluate.run.Line;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One entry of the audit trail. It is written as one flat object. */
public record AuditEntry(
        Instant at,
        AuditAction action,
        @JsonUnwrapped Actor actor,
        @Nullable String reason,
        @JsonUnwrapped About about,
        @JsonUnwrapped AuditDetails details) {

    /**
     * What an entry concerns.
     *
     * @param revision of the run, or else of the report or the alert
     */
    public record About(
            @Nullable String instrument,
            @Nullable String method,
            @Nullable String sample,
            @Nullable String runId,
            @Nullable Integer revision,
            @Nullable String report) {
        public static final About NOTHING = new About(null, null, null, null, null, null);

        public static About line(Line line) {
            return new About(line.instrument(), line.method(), null, null, null, null);
        }

        public static About report(String id, int revision, String sample) {
            return new About(null, null, sample, null, revision, id);
        }

        public Optional<Line> line() {
            return instrument == null || method == null ? Optional.empty() : Optional.of(new Line(instrument, method));
        }
    }
}
