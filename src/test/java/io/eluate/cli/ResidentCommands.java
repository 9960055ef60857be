package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;

/**
 * Runs commands that need no server in this JVM, for .ci/eluate-client.py. The checks on real data call Eluate some 250 times, and
 * a JVM for each call would take a quarter of CI's time.
 */
public final class ResidentCommands {
    record Request(List<String> arguments, String input) {}

    private ResidentCommands() {}

    /** Takes the path of the socket to listen on, and runs until it is killed. */
    public static void main(String[] args) throws IOException {
        try (var server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(args[0]));
            while (server.isOpen()) {
                SocketChannel client = server.accept();
                new Thread(() -> answer(client)).start();
            }
        }
    }

    private static void answer(SocketChannel client) {
        try (client) {
            Request request = Json.read(Channels.newInputStream(client).readAllBytes(), Request.class);
            Evaluated outcome = request.arguments().contains("-")
                    ? runOnInput(request)
                    : Evaluated.ofCommand(request.arguments().toArray());
            Channels.newOutputStream(client).write(Json.bytes(outcome));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** There is only one standard input. */
    private static synchronized Evaluated runOnInput(Request request) {
        System.setIn(new ByteArrayInputStream(request.input().getBytes(UTF_8)));
        return Evaluated.ofCommand(request.arguments().toArray());
    }
}
