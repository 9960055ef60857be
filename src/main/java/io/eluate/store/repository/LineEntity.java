package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** One instrument on one method, from its first run on. It is read as a {@link StoredLine}. */
@Entity
@Table(name = "line")
@Immutable
public class LineEntity {
    @Id
    long id;

    String instrument;
    String method;

    @Column(name = "last_batch_at")
    Instant lastBatchAt;

    String[] definitions;
}
