package io.eluate.store.audit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.fact.Acknowledgement;
import io.eluate.fact.Alert;
import io.eluate.fact.Published;
import io.eluate.run.Line;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.util.List;

/** Stores an analyst's answer to alerts, with an entry in the trail for each. */
@Singleton
public final class Acknowledgements {
    /** An alert, and the answer to the revision of it that the analyst saw. */
    public record Answered(Published<Alert> alert, Acknowledgement answer) {}

    private final Transactions transactions;

    public Acknowledgements(Transactions transactions) {
        this.transactions = transactions;
    }

    /** All of them or none. They are of this one line. */
    public void add(Line line, List<Answered> alerts, Actor analyst) {
        transactions.run(sql -> {
            // The line, the trail and then the heads, as batches and reports lock them.
            sql.execute(
                    "SELECT FROM line WHERE instrument = ? AND method = ? FOR UPDATE",
                    line.instrument(),
                    line.method());
            ListMultimap<Long, AuditEntry> entries = ArrayListMultimap.create();
            alerts.forEach(it -> entries.put(AuditChains.GENERAL, entry(line, it, analyst)));
            new AuditChains(sql).append(entries);
            alerts.forEach(it -> store(sql, it.alert().id(), it.answer()));
        });
    }

    private static void store(Sql sql, String id, Acknowledgement answer) {
        sql.execute(
                "INSERT INTO acknowledgement (fact_id, revision, at, analyst, cause, action) VALUES (?, ?, ?::timestamptz, ?, ?, ?)",
                id,
                answer.revision(),
                Sql.time(answer.at()),
                answer.analyst(),
                answer.cause(),
                answer.action());
        sql.execute("UPDATE fact SET answered = greatest(answered, ?) WHERE id = ?", answer.revision(), id);
    }

    private static AuditEntry entry(Line line, Answered it, Actor analyst) {
        Acknowledgement answer = it.answer();
        return new AuditEntry(
                answer.at(),
                AuditAction.ALERT_ACKNOWLEDGED,
                analyst,
                answer.action(),
                new AuditEntry.About(
                        line.instrument(), line.method(), it.alert().content().sample(), null, answer.revision(), null),
                AuditDetails.ofAlert(it.alert().id(), answer.cause()));
    }
}
