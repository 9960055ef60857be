package io.eluate.store.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.eluate.fact.FactType;
import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The relay's repositories. Each test is a transaction that is rolled back, so the running relay never sees its rows. */
public abstract class OutboxQueries {
    @Test
    void aPostponedFactKeepsItsOrderAndLetsOthersPass() {
        rolledBack(() -> {
            queue("a", "result", 2, 10);
            queue("b", "result", 1, 10);
            Outbox.Pending first = outbox().next(Set.of()).get(0);

            outbox().postpone(first, Duration.ofHours(1));
            assertThat(next()).containsExactly("b1");
            outbox().postpone(first, Duration.ZERO);
            assertThat(next()).containsExactly("a1", "a2", "b1");
        });
    }

    @Test
    void aHeldTopicLetsOthersPassHoweverManyOfItsFactsWait() {
        rolledBack(() -> {
            queue("a", "check", 2001, 10);
            queue("b", "result", 1, 10);

            assertThat(next()).hasSize(2000).doesNotContain("b1");
            assertThat(next(FactType.CHECK)).containsExactly("b1");
            assertThat(outbox().backlog().depth()).isEqualTo(2002);
        });
    }

    @Test
    void largeFactsComeAFewAtATime() {
        rolledBack(() -> {
            queue("a", "result", 3, 3 << 20);

            assertThat(next()).containsExactly("a1", "a2");
            outbox().remove(outbox().next(Set.of()));
            assertThat(next()).containsExactly("a3");
        });
    }

    /** Autovacuum may analyse a new installation's tables before the first batch, and the plan is then kept. */
    @Test
    void aPlanMadeForEmptyTablesReadsEachRowOnce() {
        rolledBack(() -> {
            execute("""
                    SET LOCAL plan_cache_mode = force_generic_plan; SET LOCAL enable_seqscan = off;
                    SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off; SET LOCAL enable_bitmapscan = off;
                    TRUNCATE outbox, fact, fact_revision; ANALYZE outbox, fact, fact_revision""");
            assertThat(next()).isEmpty();
            for (int fact = 0; fact < 200; fact++) {
                queue("fact" + fact, "result", 1, 10);
            }

            long before = rowsRead();
            assertThat(outbox().next(Set.of())).hasSize(200);
            assertThat(rowsRead() - before).isBetween(3 * 200L, 4 * 200L);
        });
    }

    private static long rowsRead() {
        return outbox().getSession()
                .createNativeQuery(
                        "SELECT cast(sum(seq_tup_read + idx_tup_fetch) AS bigint) FROM pg_stat_xact_user_tables",
                        Long.class)
                .getSingleResult();
    }

    @Test
    void onlyAFactThatHasMovedOnIsQueuedAgain() {
        rolledBack(() -> {
            queue("a", "result", 2, 10);
            queue("b", "result", 2, 10);
            outbox().remove(outbox().next(Set.of()));

            outbox().queueAgainIfNewer(Map.of("a", 1, "b", 2, "unknown", 1));
            assertThat(next()).containsExactly("a2");
        });
    }

    @Test
    void oneRelayAtATimeHasTheLease() {
        rolledBack(() -> {
            RelayLease lease = Arc.container().instance(RelayLease.class).get();
            execute("UPDATE relay_lease SET until = '-infinity'");

            assertThat(lease.take("a", Duration.ofHours(1))).isTrue();
            lease.giveUp("b");
            assertThat(lease.take("b", Duration.ofHours(1))).isFalse();
            lease.giveUp("a");
            assertThat(lease.take("b", Duration.ofHours(1))).isTrue();
        });
    }

    private static void rolledBack(Runnable test) {
        await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(() -> outbox().backlog().depth() == 0);
        QuarkusTransaction.begin();
        try {
            test.run();
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    /** A fact with that many revisions, all of them waiting. */
    private static void queue(String id, String type, int revisions, int bytes) {
        execute("""
                INSERT INTO fact (id, type, digest, revision, state, acquired_at, size)
                    VALUES ('%1$s', '%2$s', '', %3$d, 'current', now(), %4$d);
                INSERT INTO fact_revision (fact_id, revision, issued_at, cause, body)
                    SELECT '%1$s', n, now(), '[]', repeat('x', %4$d)::bytea FROM generate_series(1, %3$d) n;
                INSERT INTO outbox (fact_id, revision) SELECT '%1$s', n FROM generate_series(1, %3$d) n
                """.formatted(id, type, revisions, bytes));
    }

    private static void execute(String sql) {
        outbox().getSession().doWork(connection -> {
            try (var statement = connection.createStatement()) {
                statement.execute(sql);
            }
        });
    }

    private static List<String> next(FactType... held) {
        List<Outbox.Pending> next = outbox().next(Set.of(held));
        assertThat(outbox().due(Set.of(held)).subList(0, next.size()))
                .map(Outbox.Due::row)
                .isEqualTo(next.stream().map(Outbox.Pending::row).toList());
        return next.stream()
                .map(it -> it.revision().id() + it.revision().number())
                .toList();
    }

    private static Outbox outbox() {
        return Arc.container().instance(Outbox.class).get();
    }
}
