package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** Evaluation's state on one track of a line, after one run. */
@Entity
@Table(name = "memo")
@IdClass(CheckpointEntity.Key.class)
@Immutable
public class CheckpointEntity {
    public record Key(long lineId, String track, Instant acquiredAt, String runId) {}

    @Id
    @Column(name = "line_id")
    long lineId;

    @Id
    String track;

    @Id
    @Column(name = "at")
    Instant acquiredAt;

    @Id
    @Column(name = "run_id")
    String runId;

    @Convert(converter = CompressedJson.class)
    byte[] json;
}
