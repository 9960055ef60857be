package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.eluate.embedded.Ports;
import io.eluate.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;

/**
 * A real Prometheus and Alertmanager, and a webhook, all on loopback. They run on the files in deploy/, with other addresses and
 * shorter waits.
 */
public final class Monitoring implements AutoCloseable {
    public static final String ABSENT = "prometheus or prometheus-alertmanager is not on the PATH";

    private final Map<String, List<JsonNode>> told =
            Map.of("laboratory", new CopyOnWriteArrayList<>(), "administrator", new CopyOnWriteArrayList<>());
    private final String address = Ports.LOOPBACK + ":" + FreePorts.next();
    private final HttpServer webhook;
    private final Program alertmanager;
    private final Program prometheus;

    /** Of a service with no login. Empty if a program is absent. */
    public static Optional<Monitoring> of(URI eluate, Path folder) throws IOException {
        return of(eluate, folder, Map.of("(?s)basic_auth:.*-password", ""));
    }

    /** Of a service on HTTPS, where the user prometheus has this password. */
    public static Optional<Monitoring> of(URI eluate, Path folder, SelfSigned trusted, String password)
            throws IOException {
        return of(
                eluate,
                folder,
                Map.of(
                        "/run/secrets/prometheus-password",
                        Files.writeString(folder.resolve("prometheus-password"), password + "\n")
                                .toString(),
                        "metrics_path:",
                        "scheme: https\n    tls_config: {ca_file: '%s'}\n    metrics_path:"
                                .formatted(trusted.certificate())));
    }

    private static Optional<Monitoring> of(URI eluate, Path folder, Map<String, String> login) throws IOException {
        return Program.isOnPath("prometheus") && Program.isOnPath("prometheus-alertmanager")
                ? Optional.of(new Monitoring(eluate, folder, login))
                : Optional.empty();
    }

    private Monitoring(URI eluate, Path folder, Map<String, String> login) throws IOException {
        webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        told.forEach((receiver, alerts) -> webhook.createContext("/" + receiver, exchange -> {
            Json.MAPPER.readTree(exchange.getRequestBody()).get("alerts").forEach(alerts::add);
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        }));

        String alerting = Ports.LOOPBACK + ":" + FreePorts.next();
        Path routes = adapt(
                "alertmanager/alertmanager.yml",
                folder,
                Map.of(":5001", ":" + webhook.getAddress().getPort(), "30s|5m", "1s"));
        var changes = new HashMap<>(login);
        changes.putAll(Map.of("15s", "1s", "eluate:8080", eluate.getAuthority(), "alertmanager:9093", alerting));
        Path scraping = adapt("prometheus/prometheus.yml", folder, changes);
        adapt("prometheus/rules.yml", folder, Map.of());

        webhook.start();
        alertmanager = new Program(
                "alertmanager",
                List.of(
                        "prometheus-alertmanager",
                        "--config.file=" + routes,
                        "--storage.path=" + folder.resolve("alertmanager"),
                        "--cluster.listen-address=",
                        "--web.listen-address=" + alerting));
        prometheus = new Program(
                "prometheus",
                List.of(
                        "prometheus",
                        "--config.file=" + scraping,
                        "--storage.tsdb.path=" + folder.resolve("prometheus"),
                        "--rules.alert.resend-delay=1s",
                        "--web.listen-address=" + address));
    }

    /** Every pattern must be found, or a program would be left with an address that is not the test's. */
    private static Path adapt(String shipped, Path folder, Map<String, String> changes) throws IOException {
        Path file = Path.of("deploy", shipped);
        String text = Files.readString(file);
        for (var change : changes.entrySet()) {
            assertThat(text).containsPattern(change.getKey());
            text = text.replaceAll(change.getKey(), Matcher.quoteReplacement(change.getValue()));
        }
        return Files.writeString(folder.resolve(file.getFileName()), text);
    }

    /** The values that Prometheus finds now, less those that are not a number. */
    public List<Double> query(String expression) throws IOException {
        URI uri = URI.create("http://" + address + "/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8));
        try (InputStream body = uri.toURL().openStream()) {
            return Json.MAPPER
                    .readTree(body)
                    .at("/data/result")
                    .valueStream()
                    .map(series -> Double.valueOf(series.at("/value/1").asText()))
                    .filter(value -> !value.isNaN())
                    .toList();
        }
    }

    /** The alerts that this receiver's webhook has got so far. */
    public List<JsonNode> told(String receiver) {
        return List.copyOf(told.get(receiver));
    }

    @Override
    public void close() {
        prometheus.close();
        alertmanager.close();
        webhook.stop(0);
    }
}
