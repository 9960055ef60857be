package io.eluate.gateway;

import java.io.IOException;

/** Where runs go. */
public interface Destination extends AutoCloseable {
    /** With no secret in it. */
    String address();

    /**
     * Returns once the broker has the run.
     *
     * @throws IOException in an outage, so that it is worth trying again
     * @throws UnusableInputException if this run will never be taken
     */
    void send(byte[] run) throws IOException, UnusableInputException, InterruptedException;

    @Override
    default void close() {}
}
