package io.eluate.store.repository;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

/** A method definition that the service has started with. */
@Entity
@Table(name = "definition")
@Immutable
public class DefinitionEntity {
    @Id
    String hash;

    String method;
    byte[] json;
}
