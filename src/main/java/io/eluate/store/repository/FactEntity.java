package io.eluate.store.repository;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Where a fact stands now, and what it is searched by. Its body is a {@link FactRevisionEntity}. */
@Entity
@Table(name = "fact")
@Immutable
public class FactEntity {
    @Id
    String id;

    String type;
    int revision;
    String state;

    @Nullable
    String instrument;

    @Nullable
    String method;

    @Nullable
    String sample;

    /** For a rejection, when it was issued. */
    @Column(name = "acquired_at")
    Instant acquiredAt;

    /** Of the body, so that a page can be bounded before it is read. */
    int size;

    @Nullable
    String readiness;

    @Nullable
    String words;

    /** Of an alert: its last revision that has been acknowledged. */
    @Nullable
    Integer answered;
}
