package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One revision of a run. Its original may be many megabytes, so queries select the columns that they need. */
@Entity
@Table(name = "run")
@IdClass(RunEntity.Key.class)
@Immutable
public class RunEntity {
    public record Key(String runId, long lineId, int revision) {}

    @Id
    @Column(name = "run_id")
    String runId;

    @Id
    @Column(name = "line_id")
    long lineId;

    @Id
    int revision;

    @Column(name = "subject_kind")
    String subjectKind;

    String subject;

    @Column(name = "received_at")
    Instant receivedAt;

    /** These two are read by {@link io.eluate.store.StoredRun}. */
    byte @Nullable [] decoded;

    byte[] original;
}
