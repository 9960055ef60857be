package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SlowdownTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Slowdown<String> slowdown = new Slowdown<>(new Ticker() {
        @Override
        public long read() {
            return nanos.get();
        }
    });

    @Test
    void doublesFromTheFifthMistakeUpToFiveMinutes() {
        var pauses = new ArrayList<Long>();
        for (int mistake = 1; mistake <= 100; mistake++) {
            slowdown.wrong("a");
            Duration pause = slowdown.remaining("a").orElse(Duration.ZERO);
            pauses.add(pause.toSeconds());
            nanos.addAndGet(pause.toNanos());
            assertThat(slowdown.remaining("a")).isEmpty();
        }
        assertThat(pauses.subList(0, 13)).containsExactly(0L, 0L, 0L, 0L, 1L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L);
        assertThat(pauses.subList(13, 100)).containsOnly(300L);
    }

    @Test
    void forgetsAfterTheRightPasswordOrHalfAnHour() {
        for (int mistake = 0; mistake < 9; mistake++) {
            List.of("right", "patient").forEach(slowdown::wrong);
        }
        slowdown.right("right");
        assertThat(slowdown.remaining("right")).isEmpty();
        assertThat(slowdown.remaining("patient")).isPresent();

        nanos.addAndGet(Duration.ofMinutes(30).toNanos());
        slowdown.wrong("patient");
        assertThat(slowdown.remaining("patient")).isEmpty();
    }
}
