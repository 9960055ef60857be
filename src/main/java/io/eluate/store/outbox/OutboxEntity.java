package io.eluate.store.outbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A revision that is stored, but not yet known to be on its topic. */
@Entity
@Table(name = "outbox")
public class OutboxEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    @Column(name = "fact_id")
    String factId;

    /** Absent for whichever is current when the row is read. */
    @Nullable
    Integer revision;

    @Column(name = "queued_at", insertable = false)
    Instant queuedAt;

    @Column(name = "postponed_until")
    @Nullable
    Instant postponedUntil;
}
