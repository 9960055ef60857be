package io.eluate.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class BacklogTurnsTest {
    private final List<String> done = new CopyOnWriteArrayList<>();

    @Test
    void aLargeBatchWaitsForACoreAndASmallOneDoesNot() throws InterruptedException {
        var turns = new BacklogTurns(1, Duration.ofHours(1));
        var second = new Thread(() -> turns.run(3000, () -> done.add("second")));

        turns.run(3000, () -> {
            second.start();
            await().until(() -> second.getState() == Thread.State.TIMED_WAITING);
            turns.run(5, () -> done.add("small"));
            done.add("first");
        });
        second.join();

        assertThat(done).containsExactly("small", "first", "second");
    }

    @Test
    void aLargeBatchWaitsForABurstToBeRoutedAndASmallOneDoesNot() throws InterruptedException {
        var turns = new BacklogTurns(2, Duration.ofHours(1));
        var large = new Thread(() -> turns.run(3000, () -> done.add("large")));

        turns.route(3000, () -> {
            large.start();
            await().until(() -> large.getState() == Thread.State.TIMED_WAITING);
            turns.run(5, () -> done.add("small"));
            done.add("routed");
        });
        large.join();

        assertThat(done).containsExactly("small", "routed", "large");
    }

    @Test
    void anIntakeThatIsStuckHoldsNoBatchForLong() {
        var turns = new BacklogTurns(1, Duration.ofMillis(1));

        turns.route(3000, () -> turns.run(3000, () -> done.add("out of turn")));

        assertThat(done).containsExactly("out of turn");
    }

    @Test
    void aBatchThatIsStuckHoldsNoOtherForLong() {
        var turns = new BacklogTurns(1, Duration.ofMillis(1));

        turns.run(3000, () -> turns.run(3000, () -> done.add("out of turn")));

        assertThat(done).containsExactly("out of turn");
    }
}
