package io.eluate.store.repository;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.fact.Acknowledgement;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;

/** What analysts have said of alerts. */
@ApplicationScoped
@InTransaction
public class AcknowledgementRepository
        implements PanacheRepositoryBase<AcknowledgementEntity, AcknowledgementEntity.Key> {
    /** By alert, oldest first. */
    public ListMultimap<String, Acknowledgement> of(Collection<String> alertIds) {
        return list("factId in ?1 order by answeredAt", alertIds).stream()
                .collect(ImmutableListMultimap.toImmutableListMultimap(
                        row -> row.factId,
                        row -> new Acknowledgement(row.revision, row.answeredAt, row.analyst, row.cause, row.action)));
    }
}
