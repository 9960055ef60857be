package io.eluate.store.repository;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.fact.Acknowledgement;
import io.eluate.store.InTransaction;
import io.eluate.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;

/** What analysts have said of alerts. */
@ApplicationScoped
@InTransaction
public class AcknowledgementRepository
        implements PanacheRepositoryBase<AcknowledgementEntity, AcknowledgementEntity.Key> {
    public void add(String alertId, Acknowledgement answer) {
        var row = new AcknowledgementEntity();
        row.factId = alertId;
        row.revision = answer.revision();
        row.answeredAt = Sql.storable(answer.at());
        row.analyst = answer.analyst();
        row.cause = answer.cause();
        row.action = answer.action();
        persistAndFlush(row);
    }

    /** By alert, oldest first. */
    public ListMultimap<String, Acknowledgement> of(Collection<String> alertIds) {
        return list("factId in ?1 order by answeredAt", alertIds).stream()
                .collect(ImmutableListMultimap.toImmutableListMultimap(
                        row -> row.factId,
                        row -> new Acknowledgement(row.revision, row.answeredAt, row.analyst, row.cause, row.action)));
    }
}
