package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One revision of a fact, in the bytes that were published. */
@Entity
@Table(name = "fact_revision")
@IdClass(FactRevisionEntity.Key.class)
@Immutable
public class FactRevisionEntity {
    public record Key(String factId, int revision) {}

    @Id
    @Column(name = "fact_id")
    String factId;

    @Id
    int revision;

    @Column(name = "issued_at")
    Instant issuedAt;

    /** JSON, as in the {@code ce_cause} header. */
    String cause;

    /** The id of the recomputation that brought it, if one did. */
    @Nullable
    Long recomputation;

    /** A rejection is published under the key of its input. */
    @Column(name = "input_key")
    byte @Nullable [] inputKey;

    @Convert(converter = CompressedJson.class)
    byte[] body;

    /** Of the body, for a query that must bound what it reads. */
    @Formula("coalesce(size, octet_length(body))")
    int size;
}
