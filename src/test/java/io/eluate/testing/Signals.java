package io.eluate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** The signals that Java itself cannot send. */
public final class Signals {
    private Signals() {}

    public static void send(String signal, long pid) throws IOException {
        Process kill = new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid).start();
        assertThat(kill.onExit().join().exitValue())
                .as("kill -%s %d", signal, pid)
                .isZero();
    }
}
