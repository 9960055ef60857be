package io.eluate.store.repository;

import com.google.common.collect.Iterables;
import io.eluate.fact.Result;
import io.eluate.fact.ResultReadiness;
import io.eluate.run.Line;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Which current facts are wanted. Whatever is absent is left open.
 *
 * @param text a part of a result's sample id or of a label, in any case
 * @param until the first moment that is left out
 * @param unacknowledged whether to leave out the alerts that an analyst has answered
 */
public record FactSearch(
        @Nullable String instrument,
        @Nullable String method,
        @Nullable String sample,
        @Nullable String text,
        @Nullable ResultReadiness readiness,
        @Nullable Instant from,
        @Nullable Instant until,
        boolean unacknowledged) {
    public static final FactSearch ALL = new FactSearch(null, null, null, null, null, null, null, false);
    public static final FactSearch UNFINISHED =
            new FactSearch(null, null, null, null, ResultReadiness.UNFINISHED, null, null, false);

    public static FactSearch of(Line line, String sample) {
        return new FactSearch(line.instrument(), line.method(), sample, null, null, null, null, false);
    }

    public static String wordsOf(Result result) {
        return folded(String.join(
                "\n", Iterables.concat(List.of(result.sample()), result.labels().values())));
    }

    static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
