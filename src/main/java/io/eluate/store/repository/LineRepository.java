package io.eluate.store.repository;

import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines that have sent a run. One whose method has left the catalog is in no list. */
@ApplicationScoped
@InTransaction
public class LineRepository implements PanacheRepositoryBase<LineEntity, Long> {
    private final MethodCatalog catalog;

    LineRepository(MethodCatalog catalog) {
        this.catalog = catalog;
    }

    /** By instrument, then method. */
    List<StoredLine> page(LineStates.Filter filter, @Nullable Line after, int limit) {
        Conditions where = ofKnownMethods()
                .andIfGiven("instrument = ?", filter.instrument())
                .andIfGiven("method = ?", filter.method());
        if (after != null) {
            where.and("(instrument, method) > (?, ?)", after.instrument(), after.method());
        }
        return rows(where, limit);
    }

    /** Those of these that are stored. */
    List<StoredLine> among(Set<Line> lines) {
        List<String> instruments = lines.stream().map(Line::instrument).toList();
        return rows(ofKnownMethods().and("instrument in ?", instruments), Integer.MAX_VALUE).stream()
                .filter(row -> lines.contains(row.line()))
                .toList();
    }

    public boolean has(Line line) {
        return !among(Set.of(line)).isEmpty();
    }

    /** Whether it has been evaluated under another definition than today's, and not recomputed since. */
    public boolean isUnderEarlierDefinition(Line line) {
        return among(Set.of(line)).stream().anyMatch(row -> !row.isAllUnder(catalog.methodFor(line)));
    }

    /** At most so many, of those that were at work last. */
    public List<String> busyInstruments(int most) {
        Conditions where = ofKnownMethods();
        return find(
                        "select instrument from LineEntity where " + where.text()
                                + " group by instrument order by max(lastBatchAt) desc",
                        where.values())
                .project(String.class)
                .page(0, most)
                .list();
    }

    Optional<Long> idOf(Line line) {
        return find("instrument = ?1 and method = ?2", line.instrument(), line.method())
                .singleResultOptional()
                .map(row -> row.id);
    }

    private Conditions ofKnownMethods() {
        return new Conditions()
                .and("method in ?", catalog.methods().stream().map(Method::id).toList());
    }

    private List<StoredLine> rows(Conditions where, int limit) {
        return find(
                        "select id, instrument, method, lastBatchAt, definitions from LineEntity where " + where.text()
                                + " order by instrument, method",
                        where.values())
                .project(StoredLine.class)
                .page(0, limit)
                .list();
    }
}
