package io.eluate.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.eluate.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for the service's HTTP intake, on loopback. */
final class ReceivingService implements AutoCloseable {
    final List<JsonNode> received = new CopyOnWriteArrayList<>();
    final List<String> logins = new CopyOnWriteArrayList<>();
    /** The statuses of the next answers; 202 once there are none. */
    final ConcurrentLinkedQueue<Integer> answers = new ConcurrentLinkedQueue<>();

    private final HttpServer server;

    ReceivingService() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/api/v1/runs", exchange -> {
            received.add(Json.read(exchange.getRequestBody().readAllBytes(), JsonNode.class));
            logins.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(requireNonNullElse(answers.poll(), 202), -1);
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    /** Each run's id and revision. */
    List<String> ids() {
        return received.stream()
                .map(run -> run.path("runId").asText() + " " + run.path("revision"))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
