package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One revision of a fact, in the bytes that were published. */
@Entity
@jakarta.persistence.Table(name = "fact_revision")
@org.hibernate.annotations.Immutable
public class FactRevisionEntity {
    /** A fact's id and one of its revisions. */
    @Embeddable
    public record Key(@Column(name = "fact_id") String factId, int revision) {}

    @EmbeddedId
    Key key;

    @Column(name = "issued_at")
    Instant issuedAt;

    @Nullable
    String definition;

    String cause;
    byte[] body;
}
