package io.eluate.store.outbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** The one row that says which relay may publish. */
@Entity
@Table(name = "relay_lease")
public class RelayLeaseEntity {
    @Id
    @Column(name = "only_row")
    boolean onlyRow;

    String holder;

    @Column(name = "until")
    Instant endsAt;
}
