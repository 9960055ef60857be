package io.eluate.fact;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used.
 *
 * @param sha256 of the input's bytes or, if they could not be fetched, of where they are; it identifies the rejection
 * @param original the input, if it is short UTF-8 text
 * @param originalBase64 the input otherwise
 */
public record Rejection(
        @Nullable String runId,
        @Nullable String sample,
        List<Problem> problems,
        String sha256,
        @Nullable String original,
        @Nullable String originalBase64)
        implements Content {
    public Rejection with(List<Problem> others) {
        return new Rejection(runId, sample, others, sha256, original, originalBase64);
    }

    @Override
    public FactType type() {
        return FactType.REJECTION;
    }

    @Override
    public List<String> identity() {
        return List.of(sha256);
    }

    @Override
    public @Nullable OffsetDateTime acquiredAt() {
        return null;
    }
}
