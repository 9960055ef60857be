package io.eluate.store.repository;

import io.eluate.fact.Acknowledgement;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** An {@link Acknowledgement} of an alert. */
@Entity
@Table(name = "acknowledgement")
@IdClass(AcknowledgementEntity.Key.class)
@Immutable
public class AcknowledgementEntity {
    public record Key(String factId, int revision, Instant answeredAt) {}

    @Id
    @Column(name = "fact_id")
    String factId;

    @Id
    int revision;

    @Id
    @Column(name = "at")
    Instant answeredAt;

    String analyst;
    String cause;
    String action;
}
