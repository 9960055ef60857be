package io.eluate.store.repository;

import io.eluate.fact.Recomputation;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** One recomputation of a line. */
@Entity
@Table(name = "recomputation")
@Immutable
public class RecomputationEntity {
    @Id
    long id;

    @Column(name = "line_id")
    long lineId;

    @Column(name = "at")
    Instant orderedAt;

    String analyst;
    String reason;
    String definition;

    Recomputation recomputation() {
        return new Recomputation(orderedAt, analyst, reason, definition);
    }
}
