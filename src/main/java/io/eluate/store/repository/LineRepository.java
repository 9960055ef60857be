package io.eluate.store.repository;

import static java.util.stream.Collectors.toSet;

import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines that have sent a run. */
@ApplicationScoped
@InTransaction
public class LineRepository implements PanacheRepositoryBase<LineEntity, Long> {
    private final MethodCatalog catalog;

    LineRepository(MethodCatalog catalog) {
        this.catalog = catalog;
    }

    /** By instrument, then method. A line whose method has left the catalog is left out. */
    List<LineEntity> page(LineStates.Filter filter, @Nullable Line after, int limit) {
        var where = new Conditions()
                .and("method in ?", catalog.methods().stream().map(Method::id).toList())
                .andIfGiven("instrument = ?", filter.instrument())
                .andIfGiven("method = ?", filter.method());
        if (after != null) {
            where.and("(instrument, method) > (?, ?)", after.instrument(), after.method());
        }
        return find(where.text() + " order by instrument, method", where.values())
                .page(0, limit)
                .list();
    }

    /** Those that have been evaluated under another definition than today's, and not recomputed since. */
    public Set<Line> underEarlierDefinitions() {
        return page(LineStates.Filter.ALL, null, Integer.MAX_VALUE).stream()
                .filter(row -> !Arrays.stream(row.definitions)
                        .allMatch(catalog.methodFor(row.line()).hash()::equals))
                .map(LineEntity::line)
                .collect(toSet());
    }

    Optional<Long> idOf(Line line) {
        return find("instrument = ?1 and method = ?2", line.instrument(), line.method())
                .singleResultOptional()
                .map(row -> row.id);
    }
}
