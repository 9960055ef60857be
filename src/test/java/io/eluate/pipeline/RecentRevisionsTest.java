package io.eluate.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.FactType;
import io.eluate.store.outbox.Outbox;
import io.eluate.store.outbox.OutgoingRevision;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentRevisionsTest {
    private final RecentRevisions recent = new RecentRevisions();

    @Test
    void noRevisionPassesAnEarlierRowThatMustBeRead() {
        add("a", 1, 10);
        add("a", 3, 10);

        assertThat(take(new Outbox.Due(7, "a", 1), new Outbox.Due(8, "a", 2), new Outbox.Due(9, "a", 3)))
                .containsExactly(7L);
        assertThat(take(new Outbox.Due(9, "a", 3))).containsExactly(9L);
    }

    @Test
    void aRowForTheCurrentRevisionIsAlwaysRead() {
        add("a", 1, 10);

        assertThat(take(new Outbox.Due(7, "a", null))).isEmpty();
    }

    @Test
    void theOldestAreDroppedOnceTheyWouldFillTheHeap() {
        add("a", 1, 9 << 20);
        add("b", 1, 9 << 20);

        assertThat(take(new Outbox.Due(7, "a", 1))).isEmpty();
        assertThat(take(new Outbox.Due(8, "b", 1))).containsExactly(8L);
    }

    private void add(String id, int number, int bytes) {
        recent.add(new OutgoingRevision(FactType.RESULT, id, number, Instant.EPOCH, "[]", null, new byte[bytes]));
    }

    private List<Long> take(Outbox.Due... rows) {
        return recent.takeFirst(List.of(rows)).stream().map(Outbox.Pending::row).toList();
    }
}
