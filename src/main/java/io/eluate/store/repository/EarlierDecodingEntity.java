package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** What a revision of a run decoded to, until a recomputation read it otherwise. */
@Entity
@Table(name = "earlier_decoding")
@IdClass(EarlierDecodingEntity.Key.class)
@Immutable
public class EarlierDecodingEntity {
    public record Key(String runId, long lineId, int revision, Instant replacedAt) {}

    @Id
    @Column(name = "run_id")
    String runId;

    @Id
    @Column(name = "line_id")
    long lineId;

    @Id
    int revision;

    @Id
    @Column(name = "replaced_at")
    Instant replacedAt;

    byte[] decoded;
}
