package io.eluate.embedded;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Tries a port before a server does, so that a taken one costs one line rather than a failed start. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private Ports() {}

    /** A loopback port that nothing listens on. */
    public static int free() {
        return available("A server", LOOPBACK, 0);
    }

    /**
     * The port itself, or a free one for 0.
     *
     * @throws StartupException if the named server could not listen there
     */
    public static int available(String server, String host, int port) {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new StartupException("%s cannot listen on %s:%s".formatted(server, host, port), e);
        }
    }
}
