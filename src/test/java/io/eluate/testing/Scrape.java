package io.eluate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What /q/metrics showed, by series as it is written there. */
public record Scrape(Map<String, Double> series) {
    public static Scrape of(URI eluate) throws IOException {
        URLConnection connection = eluate.resolve("/q/metrics").toURL().openConnection();
        connection.setReadTimeout(10_000); // Prometheus's own patience
        try (InputStream body = connection.getInputStream()) {
            return new Scrape(new String(body.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .collect(toMap(
                            line -> line.substring(0, line.lastIndexOf(' ')).replace(",}", "}"),
                            line -> Double.valueOf(line.substring(line.lastIndexOf(' '))))));
        }
    }

    public Set<String> names() {
        return series.keySet().stream().map(Scrape::name).collect(toSet());
    }

    public double value(String whole) {
        return requireNonNull(series.get(whole), whole);
    }

    public List<Double> values(String name) {
        return List.copyOf(
                Maps.filterKeys(series, whole -> name(whole).equals(name)).values());
    }

    /** Of the series whose labels hold this text. */
    public double sum(String name, String labels) {
        return Maps.filterKeys(series, whole -> name(whole).equals(name) && whole.contains(labels)).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static String name(String whole) {
        return whole.replaceFirst("\\{.*", "");
    }
}
