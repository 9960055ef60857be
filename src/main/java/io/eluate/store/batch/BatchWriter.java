package io.eluate.store.batch;

import io.eluate.run.Line;
import io.eluate.store.StoreException;
import io.eluate.store.Transactions;
import io.eluate.wording.Language;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Where runs and facts are written. Each call is one transaction, and a failure of it is a {@link StoreException}. */
@Singleton
public final class BatchWriter {
    private final Transactions transactions;
    private final Clock clock;
    private final Language language;

    public BatchWriter(Transactions transactions, Clock clock, Language language) {
        this.language = language;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** What the work throws comes through as it is, and nothing is stored. */
    public <T> T withLines(Set<Line> lines, Function<Batch, T> work) {
        return transactions.call(sql -> work.apply(new Batch(sql, lines, clock, language)));
    }

    public List<IssuedRevision> reject(List<KeyedRejection> rejections) {
        return transactions.call(sql -> {
            var issuer = new FactIssuer(new FactRows(sql, clock.instant()), language);
            issuer.reject(rejections);
            return issuer.issued();
        });
    }
}
