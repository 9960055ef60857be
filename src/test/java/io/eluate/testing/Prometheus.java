package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.embedded.Ports;
import io.eluate.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A real Prometheus on loopback, with the rules in deploy/. */
public record Prometheus(Program program, String address) implements AutoCloseable {
    /** Empty if there is no prometheus on the PATH. */
    public static Optional<Prometheus> watching(URI eluate, Path folder) throws IOException {
        if (!Program.isOnPath("prometheus")) {
            return Optional.empty();
        }
        Path config = Files.writeString(folder.resolve("prometheus.yml"), """
                global: {scrape_interval: 1s, evaluation_interval: 1s}
                rule_files: ['%s']
                scrape_configs:
                  - {job_name: eluate, metrics_path: /q/metrics, static_configs: [{targets: ['%s']}]}
                """.formatted(
                        Path.of("deploy/prometheus/rules.yml").toAbsolutePath(), eluate.getAuthority()));
        String address = Ports.LOOPBACK + ":" + FreePorts.next();
        var command = List.of(
                "prometheus",
                "--config.file=" + config,
                "--storage.tsdb.path=" + folder.resolve("prometheus"),
                "--web.listen-address=" + address);
        return Optional.of(new Prometheus(new Program("prometheus", command), address));
    }

    public JsonNode query(String expression) throws IOException {
        URI uri = URI.create("http://" + address + "/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8));
        try (InputStream body = uri.toURL().openStream()) {
            return Json.MAPPER.readTree(body);
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
