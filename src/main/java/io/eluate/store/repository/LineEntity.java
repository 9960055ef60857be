package io.eluate.store.repository;

import io.eluate.run.Line;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

/** One instrument on one method, from its first run on. */
@Entity
@Table(name = "line")
@Immutable
public class LineEntity {
    @Id
    long id;

    String instrument;
    String method;

    /** The hashes of those that it has been evaluated under since it was last recomputed. */
    String[] definitions;

    Line line() {
        return new Line(instrument, method);
    }
}
