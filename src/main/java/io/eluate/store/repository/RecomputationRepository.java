package io.eluate.store.repository;

import io.eluate.fact.Recomputation;
import io.eluate.run.Line;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The recomputations that lines have had. */
@ApplicationScoped
@InTransaction
public class RecomputationRepository implements PanacheRepositoryBase<RecomputationEntity, Long> {
    /** Newest first. */
    public List<Recomputation> of(Line line) {
        return list(
                        "lineId = (select l.id from LineEntity l where l.instrument = ?1 and l.method = ?2) order by id desc",
                        line.instrument(),
                        line.method())
                .stream()
                .map(RecomputationEntity::recomputation)
                .toList();
    }

    Recomputation withId(long id) {
        return findById(id).recomputation();
    }
}
