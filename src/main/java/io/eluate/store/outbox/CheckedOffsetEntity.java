package io.eluate.store.outbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;

/** The first offset of a fact topic's partition that the relay has not accounted for. */
@Entity
@Table(name = "checked_offset")
@IdClass(CheckedOffsets.Partition.class)
public class CheckedOffsetEntity {
    @Id
    String topic;

    @Id
    @Column(name = "partition")
    int number;

    @Column(name = "next_offset")
    long nextOffset;
}
