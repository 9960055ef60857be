package io.eluate.store.repository;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.fact.Content;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.json.Json;
import io.eluate.run.RunKey;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What no longer holds, and is kept: every revision of a fact, and every definition. */
@Singleton
public final class FactRevisionRepository {
    /** {@code cause} is JSON, as in the {@code ce_cause} header. */
    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    public record Revision(int revision, Instant issuedAt, String cause, byte[] body) {
        public List<RunKey> causes() {
            return List.of(Json.read(cause.getBytes(UTF_8), RunKey[].class));
        }
    }

    private final Transactions transactions;

    public FactRevisionRepository(Transactions transactions) {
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

    /** The last revision that had been issued by then. */
    public <C extends Content> Optional<Published<C>> asOf(Class<C> type, String id, Instant then) {
        return transactions
                .call(sql -> sql.query(
                        """
                        SELECT body FROM fact JOIN fact_revision issued ON fact_id = id
                        WHERE id = ? AND type = ? AND issued_at <= ?::timestamptz ORDER BY issued.revision DESC LIMIT 1""",
                        row -> Published.read(row.getBytes(1), type),
                        id,
                        FactType.of(type).code(),
                        Sql.bound(then)))
                .stream()
                .findFirst();
    }

    public Optional<byte[]> definition(String hash) {
        return transactions
                .call(sql -> sql.query("SELECT json FROM definition WHERE hash = ?", row -> row.getBytes(1), hash))
                .stream()
                .findFirst();
    }
}
