package io.eluate.store;

import io.eluate.fact.FactType;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What no longer holds, and is kept: every revision of a fact, and every definition. */
@Singleton
public final class History {
    /** {@code cause} is JSON, as in the {@code ce_cause} header. */
    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    public record Revision(int revision, Instant issuedAt, String cause, byte[] body) {}

    private final Transactions transactions;

    History(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Oldest first, and none for an unknown fact. */
    public List<Revision> revisions(FactType type, String id) {
        return transactions.call(sql -> sql.query(
                """
                SELECT issued.revision, issued_at, cause, body FROM fact JOIN fact_revision issued ON fact_id = id
                WHERE id = ? AND type = ? ORDER BY issued.revision""",
                row -> new Revision(
                        row.getInt(1), Sql.instant(row, "issued_at"), row.getString("cause"), row.getBytes("body")),
                id,
                type.code()));
    }

    public Optional<byte[]> definition(String hash) {
        return transactions
                .call(sql -> sql.query("SELECT json FROM definition WHERE hash = ?", row -> row.getBytes(1), hash))
                .stream()
                .findFirst();
    }
}
