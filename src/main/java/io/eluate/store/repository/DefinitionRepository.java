package io.eluate.store.repository;

import io.eluate.method.Method;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Method definitions as JSON, by hash. They are kept for as long as the facts that carry their hashes. */
@ApplicationScoped
@InTransaction
public class DefinitionRepository implements PanacheRepositoryBase<DefinitionEntity, String> {
    /** Several instances may start with the same definition at once. */
    public void keep(Method method) {
        getSession()
                .createMutationQuery(
                        "insert into DefinitionEntity (hash, method, json) values (?1, ?2, ?3) on conflict do nothing")
                .setParameter(1, method.hash())
                .setParameter(2, method.id())
                .setParameter(3, method.definitionJson())
                .executeUpdate();
    }

    public Optional<byte[]> json(String hash) {
        return findByIdOptional(hash).map(row -> row.json);
    }
}
