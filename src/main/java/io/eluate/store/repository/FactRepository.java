package io.eluate.store.repository;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import io.eluate.fact.Alert;
import io.eluate.fact.Content;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.ResultReadiness;
import io.eluate.run.Line;
import io.eluate.store.Direction;
import io.eluate.store.InTransaction;
import io.eluate.store.SearchWords;
import io.eluate.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds current facts. A page starts after the last fact of the one before, so the thousandth costs what the first does.
 *
 * <p>The indexes are partial. A plan can use one only if the query has its condition as a literal: {@code state =
 * 'current'}, for unfinished results {@code readiness <> 'final'}, and for open alerts their type and {@link #UNACKNOWLEDGED}.
 */
@ApplicationScoped
public class FactRepository implements PanacheRepositoryBase<FactEntity, String> {
    /** A rejection holds its whole input, so a page ends once its facts come to this size. */
    private static final int MOST_BYTES = 8 << 20;

    private static final int FACTS_AT_A_TIME = 500;

    private static final String UNACKNOWLEDGED = "f.answered is distinct from f.revision";

    record AlertCount(String instrument, String method, long count) {}

    private final FactRevisionRepository revisions;

    FactRepository(FactRevisionRepository revisions) {
        this.revisions = revisions;
    }

    @InTransaction
    public <C extends Content> FactPage<C> page(
            Class<C> type, FactSearch search, Direction order, FactPage.@Nullable Cursor after, int limit) {
        Conditions where = conditions(FactType.of(type), search);
        if (after != null) {
            where.and("(f.acquiredAt, f.id) " + order.beyond() + " (?, ?)", Sql.storable(after.at()), after.id());
        }
        List<FactEntity> heads = heads(where, order, limit + 1);
        int count = 0;
        for (long bytes = 0; count < Math.min(limit, heads.size()) && bytes < MOST_BYTES; count++) {
            bytes += heads.get(count).size;
        }
        List<FactEntity> shown = heads.subList(0, count);
        Map<String, byte[]> bodies = revisions.bodiesOf(shown);
        FactEntity last = count < heads.size() ? Iterables.getLast(shown) : null;
        return new FactPage<>(
                type,
                shown.stream()
                        .map(head -> new FactPage.Row(head.acquiredAt, requireNonNull(bodies.get(head.id))))
                        .toList(),
                last == null ? null : new FactPage.Cursor(last.acquiredAt, last.id));
    }

    /** The first page, newest first. */
    public <C extends Content> FactPage<C> newest(Class<C> type, FactSearch search, int limit) {
        return page(type, search, Direction.NEWEST_FIRST, null, limit);
    }

    /** Every match, newest first. Each page is read when it is needed, in a transaction of its own. */
    public <C extends Content> Iterator<Published<C>> all(Class<C> type, FactSearch search) {
        return Iterators.concat(Stream.iterate(
                        newest(type, search, FACTS_AT_A_TIME),
                        Objects::nonNull,
                        page -> page.next() == null
                                ? null
                                : page(type, search, Direction.NEWEST_FIRST, page.next(), FACTS_AT_A_TIME))
                .map(page -> page.facts().iterator())
                .iterator());
    }

    /** How many alerts nobody has acknowledged, on each line that has any. */
    @InTransaction
    public Map<Line, Integer> openAlertCounts() {
        return find("select f.instrument, f.method, count(*) from FactEntity f where "
                        + conditions(FactType.ALERT, FactSearch.OPEN).text() + " group by f.instrument, f.method")
                .project(AlertCount.class)
                .list()
                .stream()
                .collect(toMap(row -> new Line(row.instrument(), row.method()), row -> (int) row.count()));
    }

    /** At most so many of each line's, newest first. */
    @InTransaction
    public List<Published<Alert>> openAlerts(List<Line> lines, int most) {
        List<FactEntity> heads = lines.stream()
                .map(line -> conditions(FactType.ALERT, FactSearch.OPEN)
                        .and("f.instrument = ? and f.method = ?", line.instrument(), line.method()))
                .flatMap(where -> heads(where, Direction.NEWEST_FIRST, most).stream())
                .toList();
        Map<String, byte[]> bodies = revisions.bodiesOf(heads);
        return heads.stream()
                .map(head -> Published.read(requireNonNull(bodies.get(head.id)), Alert.class))
                .toList();
    }

    private List<FactEntity> heads(Conditions where, Direction order, int most) {
        return find("from FactEntity f where " + where.text() + order.by("f.acquiredAt", "f.id"), where.values())
                .page(0, most)
                .list();
    }

    private static Conditions conditions(FactType type, FactSearch search) {
        var where = new Conditions()
                .and("f.state = 'current' and f.type = '" + type.code() + "'")
                .andIfGiven("f.instrument = ?", search.instrument())
                .andIfGiven("f.method = ?", search.method())
                .andIfGiven("f.sample = ?", search.sample())
                .andIfGiven("locate(?, f.words) > 0", search.text() == null ? null : SearchWords.folded(search.text()))
                .andIfGiven("f.acquiredAt >= ?", search.from() == null ? null : Sql.storable(search.from()))
                .andIfGiven("f.acquiredAt < ?", search.until() == null ? null : Sql.storable(search.until()));
        ResultReadiness readiness = search.readiness();
        if (readiness != null && readiness != ResultReadiness.FINAL) {
            where.and("f.readiness <> 'final'");
        }
        if (readiness != null && readiness != ResultReadiness.UNFINISHED) {
            where.and("f.readiness = ?", readiness.code());
        }
        return search.unacknowledged() ? where.and(UNACKNOWLEDGED) : where;
    }
}
