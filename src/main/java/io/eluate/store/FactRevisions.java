package io.eluate.store;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Reads what was published. */
@ApplicationScoped
public class FactRevisions implements PanacheRepositoryBase<FactRevision, FactRevision.Key> {
    /** In the heads' order. Revisions never change, so these match the heads even if a fact has moved on since. */
    List<byte[]> bodiesOf(List<FactHead> heads) {
        List<FactRevision.Key> keys = heads.stream()
                .map(head -> new FactRevision.Key(head.id, head.revision))
                .toList();
        return getSession().findMultiple(FactRevision.class, keys).stream()
                .map(revision -> revision.body)
                .toList();
    }
}
