package io.eluate.store.repository;

import com.google.common.collect.Maps;
import io.eluate.line.CodeLookup;
import io.eluate.line.LastingState;
import io.eluate.line.LineState;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Code;
import io.eluate.run.Line;
import io.eluate.run.Subject;
import io.eluate.store.Sql;
import io.eluate.store.StoredLineHistory;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Asks evaluation how each line stands, without taking its lock. A line's checkpoints are read again only if its row shows a batch
 * since the last reading, or the clock has passed one of its expiries.
 */
@Singleton
public final class LineStates {
    /** Either may be left open. */
    public record Filter(
            @Nullable String instrument, @Nullable String method) {
        public static final Filter ALL = new Filter(null, null);

        boolean matches(Line line) {
            return (instrument == null || instrument.equals(line.instrument()))
                    && (method == null || method.equals(line.method()));
        }
    }

    /**
     * A line as it was last read.
     *
     * @param earlierDefinition whether some of it was evaluated under another definition than today's
     */
    public record Reading(Line line, Instant lastBatchAt, LastingState lasting, boolean earlierDefinition) {
        public boolean inControl() {
            return lasting.state().inControl();
        }

        /** The times are compared for equality alone, since a batch that began first may commit last. */
        private boolean stands(StoredLine row, Instant now) {
            return lastBatchAt.equals(row.lastBatchAt()) && lasting.holdsAt(now);
        }
    }

    private final Map<Line, Reading> readings = new ConcurrentHashMap<>();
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
        List<Reading> found = upToDate(lines.page(filter, after, limit));
        Instant now = clock.instant();
        return found.stream().map(reading -> reading.lasting().at(now)).toList();
    }

    /** By instrument, then method. */
    public List<Reading> all() {
        return upToDate(lines.page(Filter.ALL, null, Integer.MAX_VALUE));
    }

    public Map<Line, Reading> of(Set<Line> some) {
        return Maps.uniqueIndex(upToDate(lines.among(some)), Reading::line);
    }

    /** The use of a sample's or a calibration's code that had last begun by then. */
    public Code useAt(Line line, Subject subject, Instant then) {
        return lines.idOf(line)
                .filter(id -> catalog.method(line.method()).isPresent())
                .map(id -> transactions.call(sql ->
                        CodeLookup.at(catalog.methodFor(line), line, new StoredLineHistory(sql, id), subject, then)))
                .orElseGet(() -> new Code(subject.name(), null));
    }

    private List<Reading> upToDate(List<StoredLine> rows) {
        Instant now = clock.instant();
        List<Reading> standing =
                rows.stream().flatMap(row -> standing(row, now).stream()).toList();
        return standing.size() == rows.size()
                ? standing
                : transactions.call(sql -> rows.stream()
                        .map(row -> standing(row, clock.instant()).orElseGet(() -> read(sql, row)))
                        .toList());
    }

    private Optional<Reading> standing(StoredLine row, Instant now) {
        return Optional.ofNullable(readings.get(row.line())).filter(reading -> reading.stands(row, now));
    }

    /** The row was read before the checkpoints. So if a batch comes between, the reading is taken for outdated, never for current. */
    private Reading read(Sql sql, StoredLine row) {
        Line line = row.line();
        Method method = catalog.methodFor(line);
        var reading = new Reading(
                line,
                row.lastBatchAt(),
                LastingState.of(method, line, new StoredLineHistory(sql, row.id()), clock.instant()),
                !row.isAllUnder(method));
        readings.put(line, reading);
        return reading;
    }
}
