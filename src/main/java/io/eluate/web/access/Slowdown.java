package io.eluate.web.access;

import com.google.common.base.Ticker;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.util.Optional;

/** Counts wrong passwords, and says how long the next attempt must wait. */
final class Slowdown<K> {
    private static final int FREE_MISTAKES = 4;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    private static final Duration FORGOTTEN_AFTER = Duration.ofMinutes(30);

    private record Mistakes(int count, long lastNanos) {}

    private final Ticker clock;
    private final Cache<K, Mistakes> mistakes;

    Slowdown(Ticker clock) {
        this.clock = clock;
        this.mistakes = CacheBuilder.newBuilder()
                .ticker(clock)
                .expireAfterWrite(FORGOTTEN_AFTER)
                .maximumSize(50_000)
                .build();
    }

    /** A second after the first mistake that is not free, and twice as long after each further one. */
    Optional<Duration> remaining(K source) {
        Mistakes made = mistakes.getIfPresent(source);
        if (made == null || made.count() <= FREE_MISTAKES) {
            return Optional.empty();
        }
        long doubled = 1L << Math.min(made.count() - FREE_MISTAKES - 1, Integer.SIZE);
        Duration pause = Duration.ofSeconds(Math.min(doubled, LONGEST_PAUSE.toSeconds()));
        return Optional.of(pause.minusNanos(clock.read() - made.lastNanos()))
                .filter(left -> left.compareTo(Duration.ZERO) > 0);
    }

    void wrong(K source) {
        mistakes.asMap()
                .merge(
                        source,
                        new Mistakes(1, clock.read()),
                        (before, now) -> new Mistakes(before.count() + 1, now.lastNanos()));
    }

    void right(K source) {
        mistakes.invalidate(source);
    }
}
