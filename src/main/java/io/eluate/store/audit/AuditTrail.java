package io.eluate.store.audit;

import static java.util.Objects.requireNonNull;

import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditEntry;
import io.eluate.run.Line;
import io.eluate.store.Direction;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import io.eluate.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the trail, and adds the entries that need no other write. */
@Singleton
public final class AuditTrail {
    /** Whatever is absent is left open. */
    public record Search(
            @Nullable String sample,
            @Nullable String runId,
            @Nullable String user) {}

    /** Where a page ended. */
    public record Cursor(Instant at, long chain, long number) {}

    public record Page(List<AuditEntry> entries, @Nullable Cursor next) {}

    private final Transactions transactions;

    public AuditTrail(Transactions transactions) {
        this.transactions = transactions;
    }

    public void add(AuditEntry entry) {
        transactions.run(sql -> new AuditChains(sql).append(entry));
    }

    public Page page(Search search, Direction direction, @Nullable Cursor after, int limit) {
        var where = new Where()
                .andIfGiven("sample = ?", search.sample())
                .andIfGiven("run_id = ?", search.runId())
                .andIfGiven("user_name = ?", search.user());
        if (after != null) {
            where.and(
                    "(at, chain, number) " + direction.beyond() + " (?::timestamptz, ?, ?)",
                    Sql.bound(after.at()),
                    after.chain(),
                    after.number());
        }
        List<AuditRow> rows = select(where, direction.by("at", "chain", "number") + " LIMIT " + (limit + 1));
        AuditRow last = rows.size() > limit ? rows.get(limit - 1) : null;
        return new Page(
                rows.stream().limit(limit).map(AuditRow::entry).toList(),
                last == null ? null : new Cursor(last.at(), last.chain(), last.number()));
    }

    /** The entry of each revision of a run. One that was stored before there was a trail has none. */
    public Map<Integer, AuditEntry> ofRun(Line line, String runId) {
        var where = new Where()
                .and("run_id = ? AND instrument = ? AND method = ?", runId, line.instrument(), line.method())
                .and("action <> ?", AuditAction.RUN_MOVED.code());
        var entries = new HashMap<Integer, AuditEntry>();
        select(where, "").forEach(row -> entries.put(requireNonNull(row.about().revision()), row.entry()));
        return entries;
    }

    private List<AuditRow> select(Where where, String rest) {
        return transactions.call(sql -> sql.query(
                "SELECT " + AuditRow.COLUMNS + " FROM audit_entry" + where.text() + rest,
                AuditRow::read,
                where.values()));
    }
}
