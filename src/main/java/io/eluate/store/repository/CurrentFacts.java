package io.eluate.store.repository;

import io.eluate.fact.FactType;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists the facts that hold now, oldest first. */
@ApplicationScoped
public class CurrentFacts implements PanacheRepositoryBase<FactEntity, String> {
    private static final int MOST_BYTES = 8 << 20;

    public record Filter(
            FactType type,
            @Nullable String instrument,
            @Nullable String method,
            @Nullable String sample) {}

    /** The last fact of a page. */
    public record Cursor(Instant at, String id) {}

    /** The last page has no {@code next}. */
    public record Page(List<byte[]> bodies, @Nullable Cursor next) {}

    private final FactRevisions revisions;

    CurrentFacts(FactRevisions revisions) {
        this.revisions = revisions;
    }

    /** A page ends early once its facts come to a few MiB. */
    public Page page(Filter filter, @Nullable Cursor after, int limit) {
        List<FactEntity> heads = heads(filter, after, limit + 1);
        int count = 0;
        for (long bytes = 0; count < Math.min(limit, heads.size()) && bytes < MOST_BYTES; count++) {
            bytes += heads.get(count).size;
        }
        FactEntity last = count < heads.size() ? heads.get(count - 1) : null;
        return new Page(
                revisions.bodiesOf(heads.subList(0, count)),
                last == null ? null : new Cursor(last.acquiredAt, last.id));
    }

    private List<FactEntity> heads(Filter filter, @Nullable Cursor after, int most) {
        var values = new LinkedHashMap<String, Object>();
        values.put("type", filter.type().code());
        Optional.ofNullable(filter.instrument()).ifPresent(value -> values.put("instrument", value));
        Optional.ofNullable(filter.method()).ifPresent(value -> values.put("method", value));
        Optional.ofNullable(filter.sample()).ifPresent(value -> values.put("sample", value));
        var query = new StringBuilder("from FactHead f where f.state = 'current'");
        values.keySet().forEach(field -> query.append(" and f.%s = :%s".formatted(field, field)));
        if (after != null) {
            query.append(" and (f.acquiredAt, f.id) > (:at, :id)");
            values.put("at", after.at());
            values.put("id", after.id());
        }
        return find(query + " order by f.acquiredAt, f.id", values)
                .range(0, most - 1)
                .list();
    }
}
