package io.eluate.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Content;
import io.eluate.fact.Determination;
import io.eluate.fact.Fact;
import io.eluate.fact.Rejection;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.externalstandard.Analyte;
import io.eluate.method.externalstandard.ExternalStandardDefinition;
import io.eluate.offline.OfflineEvaluation;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes one line's runs, ten minutes apart, and reads its facts. Every analyte gives 100 area units per unit of concentration. */
public final class Bench {
    public static final String SUGARS = "gost-r-53766";
    public static final String ANIONS = "gost-r-55339";
    public static final String DYES = "gost-34229";
    public static final String CAROTENOIDS = "gost-33277";
    public static final String COCOA = "gost-iso-11053";
    public static final MethodCatalog BUILT_IN = MethodCatalog.builtIn();

    private final MethodCatalog catalog;
    private final String method;
    private final List<ObjectNode> runs = new ArrayList<>();
    private OffsetDateTime clock = OffsetDateTime.parse("2025-01-31T08:00:00Z");

    public Bench(String method) {
        this(BUILT_IN, method);
    }

    public Bench(MethodCatalog catalog, String method) {
        this.catalog = catalog;
        this.method = method;
    }

    public static ObjectNode peak(String name, double area, double retentionMin) {
        return peak(name, area).put("retentionMin", retentionMin);
    }

    public static ObjectNode peak(String name, double area) {
        return Json.MAPPER.createObjectNode().put("name", name).put("area", area);
    }

    public static ObjectNode unnamed(double retentionMin, double area) {
        return Json.MAPPER.createObjectNode().put("retentionMin", retentionMin).put("area", area);
    }

    public void pause(Duration duration) {
        clock = clock.plus(duration);
    }

    /** The run can be changed until facts are asked for. */
    public ObjectNode run(String role, ObjectNode... peaks) {
        ObjectNode run = Json.MAPPER
                .createObjectNode()
                .put("runId", "r" + (runs.size() + 1))
                .put("instrument", "hplc-1")
                .put("method", method)
                .put("acquiredAt", clock.toString())
                .put("role", role);
        run.putArray("peaks").addAll(List.of(peaks));
        runs.add(run);
        pause(Duration.ofMinutes(10));
        return run;
    }

    /** A faultless calibration of these analytes, which elute at 10, 20, … minutes. */
    public List<ObjectNode> calibrate(String id, String... analytes) {
        var definition = (ExternalStandardDefinition)
                catalog.method(method).orElseThrow().definition();
        var made = new ArrayList<ObjectNode>();
        for (int level = 1; level <= definition.calibration().levels(); level++) {
            for (int injection = 0; injection < definition.calibration().injections(); injection++) {
                made.add(solution("calibration", level, 1, analytes).put("calibration", id));
            }
        }
        return made;
    }

    /** A calibration solution, read at some multiple of its true strength. */
    public ObjectNode solution(String role, int level, double response, String... analytes) {
        var peaks = new ObjectNode[analytes.length];
        for (int i = 0; i < peaks.length; i++) {
            var analyte = (Analyte) catalog.method(method)
                    .orElseThrow()
                    .compoundNamed(analytes[i])
                    .orElseThrow();
            peaks[i] = peak(analytes[i], 100 * response * analyte.levels().get(level - 1), 10.0 * (i + 1));
        }
        return run(role, peaks).put("level", level);
    }

    public ObjectNode inject(String sample, double dilution, ObjectNode... peaks) {
        ObjectNode run = run("sample", peaks).put("sample", sample);
        run.putArray("preparation").addObject().put("factor", dilution);
        return run;
    }

    /** One injection for each value, at a tenfold dilution. */
    public List<ObjectNode> determine(String sample, String analyte, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> inject(sample, 10, peak(analyte, value * 10)))
                .toList();
    }

    public List<byte[]> runs() {
        return runs.stream().map(Json::bytes).toList();
    }

    public <T extends Content> List<T> facts(Class<T> type) {
        List<Content> all = OfflineEvaluation.factsOf(catalog, runs()).stream()
                .map(Fact::content)
                .toList();
        if (type != Rejection.class) {
            assertThat(all).filteredOn(Rejection.class::isInstance).isEmpty();
        }
        return all.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public ResultEntry entry(String sample, String analyte) {
        return facts(Result.class).stream()
                .filter(result -> result.sample().equals(sample))
                .findFirst()
                .orElseThrow()
                .entry(analyte)
                .orElseThrow();
    }

    public static Determination.PeakReading reading(Determination determination) {
        return (Determination.PeakReading) determination.measurement();
    }

    public List<Alert> alerts(Rule rule) {
        return facts(Alert.class).stream().filter(alert -> alert.rule() == rule).toList();
    }
}
