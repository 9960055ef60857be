package io.eluate.store.repository;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Reads what was published. */
@ApplicationScoped
public class FactRevisions implements PanacheRepositoryBase<FactRevisionEntity, FactRevisionEntity.Key> {
    /** In the heads' order. Revisions never change, so these match the heads even if a fact has moved on since. */
    List<byte[]> bodiesOf(List<FactEntity> heads) {
        List<FactRevisionEntity.Key> keys = heads.stream()
                .map(head -> new FactRevisionEntity.Key(head.id, head.revision))
                .toList();
        return getSession().findMultiple(FactRevisionEntity.class, keys).stream()
                .map(revision -> revision.body)
                .toList();
    }
}
