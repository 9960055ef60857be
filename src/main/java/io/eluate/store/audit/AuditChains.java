package io.eluate.store.audit;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.audit.AuditEntry;
import io.eluate.store.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Appends to the trail, inside the transaction that does what an entry tells of. Each line has a chain of its own, which its batch
 * has locked anyway, so no line waits for another.
 */
public final class AuditChains {
    /** The chain of all that belongs to no line. Lock it last: after any lines, and after any reports. */
    public static final long GENERAL = 0;

    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    private record Link(AuditRow row, byte[] hash) {}

    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    private record End(long chain, long length, byte[] hash) {}

    private final Sql sql;

    public AuditChains(Sql sql) {
        this.sql = sql;
    }

    /** Holds the general chain until the transaction ends. */
    public void lockGeneral() {
        ends(Set.of(GENERAL));
    }

    public void append(AuditEntry entry) {
        append(ImmutableListMultimap.of(GENERAL, entry));
    }

    /** The keys are the chains: the ids of locked lines, or {@link #GENERAL}. */
    public void append(ListMultimap<Long, AuditEntry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        var links = new ArrayList<Link>();
        var ends = new ArrayList<End>();
        for (End end : ends(entries.keySet())) {
            long number = end.length();
            byte[] hash = end.hash();
            for (AuditEntry entry : entries.get(end.chain())) {
                AuditRow row = AuditRow.of(end.chain(), ++number, entry);
                hash = row.hashAfter(hash);
                links.add(new Link(row, hash));
            }
            ends.add(new End(end.chain(), number, hash));
        }
        write(links, ends);
    }

    @CanIgnoreReturnValue
    private List<End> ends(Set<Long> chains) {
        return sql.query(
                """
                INSERT INTO audit_chain SELECT chain, 0, '' FROM unnest(?::bigint[]) chain ORDER BY 1
                ON CONFLICT (chain) DO UPDATE SET length = audit_chain.length RETURNING chain, length, hash""",
                row -> new End(row.getLong(1), row.getLong(2), row.getBytes(3)),
                Sql.numbers(chains, Long::longValue));
    }

    private void write(List<Link> links, List<End> ends) {
        List<AuditRow> rows = Lists.transform(links, Link::row);
        List<AuditEntry.About> about = Lists.transform(rows, AuditRow::about);
        sql.execute(
                """
                WITH added AS (
                    INSERT INTO audit_entry (%s, hash)
                    SELECT * FROM unnest(?::bigint[], ?::bigint[], ?::timestamptz[], ?::text[], ?::text[], ?::text[], ?::boolean[],
                        ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::integer[], ?::text[], ?::text[], ?::bytea[]))
                INSERT INTO audit_chain SELECT * FROM unnest(?::bigint[], ?::bigint[], ?::bytea[])
                ON CONFLICT (chain) DO UPDATE SET (length, hash) = (excluded.length, excluded.hash)""".formatted(AuditRow.COLUMNS),
                Sql.numbers(rows, AuditRow::chain),
                Sql.numbers(rows, AuditRow::number),
                Sql.texts(rows, row -> Sql.time(row.at())),
                Sql.texts(rows, AuditRow::action),
                Sql.texts(rows, AuditRow::user),
                Sql.texts(rows, AuditRow::via),
                Sql.flags(rows, AuditRow::authenticated),
                Sql.texts(rows, AuditRow::reason),
                Sql.texts(about, AuditEntry.About::instrument),
                Sql.texts(about, AuditEntry.About::method),
                Sql.texts(about, AuditEntry.About::sample),
                Sql.texts(about, AuditEntry.About::runId),
                Sql.texts(
                        about,
                        it -> it.revision() == null ? null : it.revision().toString()),
                Sql.texts(about, AuditEntry.About::report),
                Sql.texts(rows, AuditRow::details),
                Sql.bytes(links, Link::hash),
                Sql.numbers(ends, End::chain),
                Sql.numbers(ends, End::length),
                Sql.bytes(ends, End::hash));
    }
}
