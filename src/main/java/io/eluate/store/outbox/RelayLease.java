package io.eluate.store.outbox;

import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/** The right to publish, by the database's clock. */
@ApplicationScoped
@InTransaction
public class RelayLease implements PanacheRepositoryBase<RelayLeaseEntity, Boolean> {
    /** Takes or renews it, unless another has it. */
    public boolean take(String holder, Duration term) {
        return 1
                == update(
                        "holder = ?1, endsAt = instant + (?2) second where holder = ?1 or endsAt <= instant",
                        holder,
                        term.toSeconds());
    }

    public void giveUp(String holder) {
        update("endsAt = instant where holder = ?1", holder);
    }
}
