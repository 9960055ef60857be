package io.eluate.store.repository;

import io.eluate.fact.Content;
import io.eluate.fact.Published;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of current facts. The last has no {@code next}. */
public record FactPage<C extends Content>(
        Class<C> type, List<Row> rows, @Nullable Cursor next) {
    /** A fact's place in every list. The API hands it out as JSON, so its components keep their names. */
    public record Cursor(Instant at, String id) {}

    /** {@code at} is the time of injection, or of a rejection's issue. {@code body} is what was published. */
    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    public record Row(Instant at, byte[] body) {}

    public record Dated<C extends Content>(Published<C> fact, Instant at) {}

    public List<Published<C>> facts() {
        return rows.stream().map(row -> Published.read(row.body(), type)).toList();
    }

    public List<Dated<C>> dated() {
        return rows.stream()
                .map(row -> new Dated<>(Published.read(row.body(), type), row.at()))
                .toList();
    }
}
