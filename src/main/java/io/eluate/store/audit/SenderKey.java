package io.eluate.store.audit;

import io.eluate.store.Transactions;
import jakarta.inject.Singleton;

/** The installation's secret, with which its instances vouch to each other for who sent a run. */
@Singleton
public final class SenderKey {
    private final Transactions transactions;

    SenderKey(Transactions transactions) {
        this.transactions = transactions;
    }

    public byte[] read() {
        return transactions.call(sql ->
                sql.query("SELECT key FROM sender_key", row -> row.getBytes(1)).get(0));
    }
}
