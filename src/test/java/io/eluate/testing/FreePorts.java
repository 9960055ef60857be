package io.eluate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.embedded.Ports;
import io.eluate.embedded.StartupException;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports for servers that bind later, or again: each is given once, from below the range that the system hands out. */
public final class FreePorts {
    /** A build's two forks keep to ranges of their own. The pid spreads builds that run at once. */
    private static final AtomicInteger NEXT = new AtomicInteger(20_000
            + Integer.getInteger("test.fork", 0) % 2 * 6_000
            + (int) (ProcessHandle.current().pid() % 50) * 100);

    private FreePorts() {}

    public static int next() {
        while (true) {
            try {
                return Ports.available("A test's server", Ports.LOOPBACK, NEXT.getAndIncrement());
            } catch (StartupException taken) {
                assertThat(NEXT.get()).as(taken.getMessage()).isLessThan(32_768);
            }
        }
    }
}
