package io.eluate.store.repository;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.eluate.fact.Content;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.ResultReadiness;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds current facts for people, newest first. */
@Singleton
public final class FactRepository {
    static final String UNACKNOWLEDGED =
            "NOT EXISTS (SELECT FROM acknowledgement WHERE fact_id = fact.id AND revision = fact.revision)";

    /** A rejection holds its whole input, so a page of them ends at about this size. */
    private static final int MOST_BYTES = 8 << 20;

    /** The last page has no {@code next}. */
    public record Page<C extends Content>(List<Found<C>> items, CurrentFacts.@Nullable Cursor next) {
        public List<Published<C>> facts() {
            return Lists.transform(items, Found::fact);
        }
    }

    /** {@code at} is the time of injection, or of a rejection's issue. */
    public record Found<C extends Content>(Published<C> fact, Instant at) {}

    private record Head(CurrentFacts.Cursor cursor, int revision, int size) {}

    private final Transactions transactions;

    FactRepository(Transactions transactions) {
        this.transactions = transactions;
    }

    public <C extends Content> Page<C> find(
            Class<C> type, FactSearch search, CurrentFacts.@Nullable Cursor before, int limit) {
        return transactions.call(sql -> {
            List<Head> heads = heads(sql, FactType.of(type), search, before, limit + 1);
            int count = 0;
            for (long bytes = 0; count < Math.min(limit, heads.size()) && bytes < MOST_BYTES; count++) {
                bytes += heads.get(count).size();
            }
            List<Head> shown = heads.subList(0, count);
            List<Found<C>> items = sql.query(
                    """
                    SELECT body, place FROM unnest(?::text[], ?::bigint[]) WITH ORDINALITY AS wanted (fact_id, revision, place)
                    JOIN fact_revision USING (fact_id, revision) ORDER BY place""",
                    row -> new Found<>(
                            Published.read(row.getBytes(1), type),
                            shown.get(row.getInt(2) - 1).cursor().at()),
                    Sql.texts(shown, head -> head.cursor().id()),
                    Sql.numbers(shown, Head::revision));
            return new Page<>(items, count < heads.size() ? heads.get(count - 1).cursor() : null);
        });
    }

    /** Every match, read a page at a time. */
    public <C extends Content> Iterator<Published<C>> all(Class<C> type, FactSearch search) {
        return Iterators.concat(Stream.iterate(
                        find(type, search, null, 500),
                        Objects::nonNull,
                        page -> page.next() == null ? null : find(type, search, page.next(), 500))
                .map(page -> page.facts().iterator())
                .iterator());
    }

    private static List<Head> heads(
            Sql sql, FactType type, FactSearch search, CurrentFacts.@Nullable Cursor before, int most) {
        var where = new Where("state = 'current' AND type = '" + type.code() + "'");
        where.and("instrument = ?", search.instrument());
        where.and("method = ?", search.method());
        where.and("sample = ?", search.sample());
        where.and("strpos(words, ?) > 0", search.text() == null ? null : FactSearch.folded(search.text()));
        where.and("acquired_at >= ?::timestamptz", search.from() == null ? null : Sql.bound(search.from()));
        where.and("acquired_at < ?::timestamptz", search.until() == null ? null : Sql.bound(search.until()));
        ResultReadiness readiness = search.readiness();
        if (readiness != null && readiness != ResultReadiness.FINAL) {
            where.conditions.add("readiness <> 'final'"); // as the index has it
        }
        where.and(
                "readiness = ?",
                readiness == null || readiness == ResultReadiness.UNFINISHED ? null : readiness.code());
        if (search.unacknowledged()) {
            where.conditions.add(UNACKNOWLEDGED);
        }
        if (before != null) {
            where.and("(acquired_at, id) < (?::timestamptz, ?)", Sql.bound(before.at()));
            where.values.add(before.id());
        }
        return sql.query(
                "SELECT acquired_at, id, revision, size FROM fact WHERE %s ORDER BY acquired_at DESC, id DESC LIMIT %d"
                        .formatted(String.join(" AND ", where.conditions), most),
                row -> new Head(
                        new CurrentFacts.Cursor(Sql.instant(row, "acquired_at"), row.getString("id")),
                        row.getInt("revision"),
                        row.getInt("size")),
                where.values.toArray());
    }

    private static final class Where {
        final List<String> conditions = new ArrayList<>();
        final List<String> values = new ArrayList<>();

        Where(String first) {
            conditions.add(first);
        }

        void and(String condition, @Nullable String value) {
            if (value != null) {
                conditions.add(condition);
                values.add(value);
            }
        }
    }
}
