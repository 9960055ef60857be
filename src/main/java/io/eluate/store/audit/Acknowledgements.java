package io.eluate.store.audit;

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

/** Stores an analyst's answer to an alert, with its entry in the trail. */
@Singleton
public final class Acknowledgements {
    private final Transactions transactions;

    public Acknowledgements(Transactions transactions) {
        this.transactions = transactions;
    }

    public void add(Published<Alert> alert, Acknowledgement answer, Actor analyst) {
        Line line = alert.line();
        transactions.run(sql -> {
            sql.execute(
                    "INSERT INTO acknowledgement (fact_id, revision, at, analyst, cause, action) VALUES (?, ?, ?::timestamptz, ?, ?, ?)",
                    alert.id(),
                    answer.revision(),
                    Sql.time(answer.at()),
                    answer.analyst(),
                    answer.cause(),
                    answer.action());
            new AuditChains(sql)
                    .append(new AuditEntry(
                            answer.at(),
                            AuditAction.ALERT_ACKNOWLEDGED,
                            analyst,
                            answer.action(),
                            new AuditEntry.About(
                                    line.instrument(),
                                    line.method(),
                                    alert.content().sample(),
                                    null,
                                    answer.revision(),
                                    null),
                            AuditDetails.ofAlert(alert.id(), answer.cause())));
        });
    }
}
