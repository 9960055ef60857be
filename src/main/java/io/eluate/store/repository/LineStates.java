package io.eluate.store.repository;

import com.google.common.collect.Lists;
import io.eluate.line.CodeLookup;
import io.eluate.line.LineState;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import io.eluate.store.StoredLineHistory;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks evaluation how each line stands, without taking its lock. */
@Singleton
public final class LineStates {
    /** Either may be left open. */
    public record Filter(
            @Nullable String instrument, @Nullable String method) {
        public static final Filter ALL = new Filter(null, null);
    }

    private final LineRepository lines;
    private final Transactions transactions;
    private final MethodCatalog catalog;
    private final Clock clock;

    LineStates(LineRepository lines, Transactions transactions, MethodCatalog catalog, Clock clock) {
        this.lines = lines;
        this.transactions = transactions;
        this.catalog = catalog;
        this.clock = clock;
    }

    /** By instrument, then method. A line whose method has left the catalog has no state. */
    public List<LineState> states(Filter filter, @Nullable Line after, int limit) {
        Instant now = clock.instant();
        List<LineEntity> rows = lines.page(filter, after, limit);
        return transactions.call(sql -> rows.stream()
                .map(row -> LineState.of(
                        catalog.methodFor(row.line()), row.line(), new StoredLineHistory(sql, row.id), now))
                .toList());
    }

    /** The use of a sample's or a calibration's code that had last begun by then. */
    public Code useAt(Line line, Subject subject, Instant then) {
        return lines.idOf(line)
                .filter(id -> catalog.method(line.method()).isPresent())
                .map(id -> transactions.call(sql ->
                        CodeLookup.at(catalog.methodFor(line), line, new StoredLineHistory(sql, id), subject, then)))
                .orElseGet(() -> new Code(subject.name(), null));
    }

    public List<Line> all() {
        return Lists.transform(lines.page(Filter.ALL, null, Integer.MAX_VALUE), LineEntity::line);
    }
}
