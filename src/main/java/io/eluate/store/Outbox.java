package io.eluate.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.fact.FactType;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The revisions that are stored but not yet known to be on their topics. */
@Singleton
public final class Outbox {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_BYTES = 4 << 20;

    /** A revision to publish. Its key is the fact's id, or for a rejection the key of its input. */
    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    public record Pending(
            long row,
            FactType type,
            String id,
            int revision,
            Instant issuedAt,
            String cause,
            byte @Nullable [] key,
            byte[] body) {}

    public record Backlog(long depth, double ageSeconds) {}

    private final Transactions transactions;

    Outbox(Transactions transactions) {
        this.transactions = transactions;
    }

    /** The oldest letters: at least one if any is due, and no more once they come to a few MiB. */
    public List<Pending> next() {
        return transactions.call(sql -> sql.query("""
                SELECT * FROM (
                    SELECT due.id AS row, type, issued.*,
                           sum(octet_length(body)) OVER (ORDER BY due.id) - octet_length(body) AS bytes_before
                    FROM (SELECT * FROM outbox
                          WHERE fact_id NOT IN (SELECT fact_id FROM outbox WHERE postponed_until > now())
                          ORDER BY id LIMIT ?) due
                    JOIN fact ON fact.id = due.fact_id
                    JOIN fact_revision issued
                        ON issued.fact_id = due.fact_id AND issued.revision = coalesce(due.revision, fact.revision)
                ) letters WHERE bytes_before < ? ORDER BY row""", Outbox::letter, MOST_ROWS, MOST_BYTES));
    }

    private static Pending letter(ResultSet row) throws SQLException {
        FactType type = Sql.factType(row);
        String id = row.getString("fact_id");
        return new Pending(
                row.getLong("row"),
                type,
                id,
                row.getInt("revision"),
                Sql.instant(row, "issued_at"),
                row.getString("cause"),
                type == FactType.REJECTION ? row.getBytes("input_key") : id.getBytes(UTF_8),
                row.getBytes("body"));
    }

    /**
     * Ends an attempt to send letters, and removes them if they were all delivered.
     *
     * <p>A row that is already gone was sent by another relay too, so one of the two may have put an old revision after
     * a newer. Its fact is queued again, to end the topic on the current revision.
     */
    public void settle(List<Pending> letters, boolean delivered) {
        String found = delivered
                ? "DELETE FROM outbox WHERE id = ANY (?::bigint[]) RETURNING id"
                : "SELECT id FROM outbox WHERE id = ANY (?::bigint[])";
        transactions.run(sql -> {
            Set<Long> present = Set.copyOf(sql.query(found, row -> row.getLong(1), Sql.numbers(letters, Pending::row)));
            List<Pending> overtaken = letters.stream()
                    .filter(letter -> !present.contains(letter.row()))
                    .toList();
            if (!overtaken.isEmpty()) {
                sql.execute(
                        "INSERT INTO outbox (fact_id) SELECT DISTINCT unnest(?::text[])",
                        Sql.texts(overtaken, Pending::id));
            }
        });
    }

    /** Lets other facts pass. The later revisions of this one wait with it. */
    public void postpone(Pending letter, Duration delay) {
        transactions.run(sql -> sql.execute(
                "UPDATE outbox SET postponed_until = now() + ? * interval '1 ms' WHERE id = ?",
                delay.toMillis(),
                letter.row()));
    }

    /** Takes or renews the right to relay, by the database's clock. A term of zero gives it up. */
    @CanIgnoreReturnValue
    public boolean lease(String holder, Duration term) {
        return transactions.call(sql -> 1
                == sql.execute(
                        "UPDATE relay_lease SET holder = ?, until = now() + ? * interval '1 ms' WHERE holder = ? OR until < now()",
                        holder,
                        term.toMillis(),
                        holder));
    }

    public Backlog backlog() {
        return transactions
                .call(sql -> sql.query(
                        "SELECT count(*), coalesce(extract(epoch FROM now() - min(queued_at)), 0) FROM outbox",
                        row -> new Backlog(row.getLong(1), row.getDouble(2))))
                .get(0);
    }
}
