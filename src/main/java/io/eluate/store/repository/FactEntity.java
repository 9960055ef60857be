package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where a fact stands now. */
@Entity
@jakarta.persistence.Table(name = "fact")
@org.hibernate.annotations.Immutable
public class FactEntity {
    @Id
    String id;

    String type;
    int revision;
    String state;

    @Nullable
    String instrument;

    @Nullable
    String method;

    @Nullable
    String sample;

    @Column(name = "acquired_at")
    Instant acquiredAt;

    int size;
}
