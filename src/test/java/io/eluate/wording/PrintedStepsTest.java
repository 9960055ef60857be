package io.eluate.wording;

import static io.eluate.testing.Bench.peak;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.eluate.fact.Calibration;
import io.eluate.fact.Content;
import io.eluate.fact.Determination;
import io.eluate.fact.Fact;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.intake.InputLimits;
import io.eluate.json.Json;
import io.eluate.method.Definition;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.standards.CocoaExample;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every final entry has steps, each printed step is true as arithmetic, and they form a chain: an outcome is an input of a later step
 * or a published figure, and each published figure is an outcome.
 */
class PrintedStepsTest {
    private static final MethodCatalog CATALOG = Bench.BUILT_IN;

    /** The English phrases of the steps that were checked. */
    private final Set<String> seen = new HashSet<>();

    @Test
    void onEveryAcceptanceCase() throws IOException {
        try (Stream<Path> files = Files.walk(Shared.path("acceptance"))) {
            for (Path file :
                    files.filter(it -> it.toString().endsWith(".runs.jsonl")).toList()) {
                Path methods = file.resolveSibling("methods");
                check(
                        Files.isDirectory(methods) ? MethodCatalog.load(methods.toString(), null) : CATALOG,
                        Files.readAllLines(file).stream()
                                .map(run -> run.getBytes(UTF_8))
                                .toList());
            }
        }
        assertThat(seen)
                .contains("median, the mean of the middle two", "over the range", "equivalents in the chocolate");
    }

    @ParameterizedTest
    @CsvSource({"gost-r-53766, glucose", "gost-r-55339, nitrate", "gost-34229, E102", "gost-33277, lutein"})
    void onGeneratedSamples(String method, String analyte) {
        var random = new Random(method.hashCode());
        double top = 100
                * Collections.max(CATALOG.method(method)
                        .orElseThrow()
                        .compoundNamed(analyte)
                        .orElseThrow()
                        .levels());
        boolean hasIntercept = method.equals(Bench.CAROTENOIDS);
        double intercept = hasIntercept ? top / 30 : 0;
        var bench = new Bench(method);
        bench.calibrate("cal", analyte)
                .forEach(run -> run.withObject("/peaks/0")
                        .put(
                                "area",
                                run.at("/peaks/0/area").asDouble() * (1 + random.nextDouble() / 1000) + intercept));
        for (int sample = 0; sample < 120; sample++) {
            // Some lie a hair from the intercept, where six digits of each cannot give the difference.
            boolean nearIntercept = hasIntercept && sample % 10 == 0;
            double area = nearIntercept ? intercept : top * Math.pow(10, -3.5 * random.nextDouble());
            double scatter = nearIntercept ? 1e-3 : random.nextBoolean() ? 0.01 : 0.3;
            boolean byMass = random.nextBoolean();
            double whole = 3 * Math.pow(10, 2.5 * random.nextDouble());
            for (int injection = 0; injection < 4; injection++) {
                bench.inject(
                                "J" + sample,
                                1,
                                peak(
                                        sample % 15 == 1 ? "unrelated" : analyte,
                                        area * (1 + scatter * random.nextDouble())))
                        .withArray("preparation")
                        .addObject()
                        .put(byMass ? "sampleG" : "aliquotMl", 3)
                        .put(byMass ? "totalG" : "flaskMl", whole);
            }
        }

        check(CATALOG, bench.runs());

        assertThat(seen)
                .contains(
                        "dilution",
                        "no peak",
                        "error bound, δ % of the result, in its band",
                        "the limit at this dilution");
        assertThat(seen.contains("a negative figure counts as zero")).isEqualTo(hasIntercept);
    }

    @ParameterizedTest
    @CsvSource({"-1, 30", "2, -20"})
    void onAQuadraticWithAnInternalStandard(double curvature, double intercept) {
        var random = new Random(5);
        MethodCatalog catalog = new OwnMethod()
                .calibration("fit: quadratic, weight: 1/x, minR2: 0.99")
                .result("significantDigits: 3, replicates: mean")
                .withInternalStandard()
                .lactate("precision: [{repeatability: 6, delta: 12}]")
                .catalog();
        var bench = new Bench(catalog, OwnMethod.ID);
        OwnMethod.calibrate(
                bench,
                OwnMethod.LEVELS.stream()
                        .map(c -> intercept + 100 * c + curvature * c * c)
                        .toArray(),
                peak("crotonate", 400));
        for (int sample = 0; sample < 80; sample++) {
            double area = 1500 * Math.pow(10, -2 * random.nextDouble());
            double dilution = Math.pow(10, 4 * random.nextDouble());
            for (int injection = 0; injection <= sample % 4; injection++) {
                ObjectNode run = bench.inject(
                        "J" + sample,
                        dilution,
                        peak("lactate", area),
                        peak("crotonate", 395 + 10 * random.nextDouble()));
                if (sample % 3 == 0) {
                    run.putObject("internalStandards").put("crotonate", 2.1);
                }
            }
        }

        check(catalog, bench.runs());
        assertThat(seen)
                .contains(
                        "crotonic acid, response at its nominal concentration",
                        "over the internal standard",
                        "critical range of these injections, in the band of their mean");
    }

    @Test
    void onGeneratedChocolates() {
        var random = new Random(11053);
        Bench bench = CocoaExample.calibrated();
        for (int sample = 0; sample < 60; sample++) {
            double[] areas = {1900, 3400, 230, 2300, 250, 1420};
            Arrays.setAll(areas, tag -> areas[tag] * (0.6 + 0.8 * random.nextDouble()));
            double psb = 1500 * random.nextDouble();
            for (int repeat = 0; repeat <= sample % 2; repeat++) {
                CocoaExample.inject(bench, psb + random.nextDouble(), areas).put("sample", "C" + sample);
                bench.run("total-fat")
                        .put("sample", "C" + sample)
                        .put("chocolateG", 4.8)
                        .put("fatG", 1.5 + random.nextDouble() / 300);
            }
        }

        check(CATALOG, bench.runs());

        assertThat(seen)
                .contains(
                        "pure cocoa butter",
                        "equivalents detected",
                        "a negative figure counts as zero",
                        "under the range",
                        "difference");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0-first-schema", "0.1.0", "0.1.0-schema-4"})
    void onWhatEarlierReleasesStored(String release) throws IOException {
        try (var zip = new ZipFile("src/test/resources/saved-databases/" + release + ".zip")) {
            var definitions = new HashMap<String, Definition>();
            rows(zip, "definition")
                    .forEach(row -> definitions.put(row.get("hash"), CATALOG.readStored(bytes(row.get("json")))));
            List<Map<String, String>> revisions = rows(zip, "fact_revision");
            revisions.sort(comparing(row -> Integer.valueOf(row.get("revision"))));
            for (Map<String, String> row : ofType(revisions, "result")) {
                Published<Result> fact = Published.read(bytes(row.get("body")), Result.class);
                var calibrations = new HashMap<String, Calibration>();
                ofType(revisions, "calibration").stream()
                        .filter(it -> it.get("issued_at").compareTo(row.get("issued_at")) <= 0)
                        .map(it -> Published.read(bytes(it.get("body")), Calibration.class))
                        .filter(it -> it.line().equals(fact.line()))
                        .forEach(it -> calibrations.put(it.id(), it.content()));
                check(definitions.get(fact.heading().definition()), fact.content(), List.copyOf(calibrations.values()));
            }
        }
        assertThat(seen).contains("error bound, δ % of the result, in its band", "milk fat in the chocolate");
    }

    private void check(MethodCatalog catalog, List<byte[]> runs) {
        var evaluation = new OfflineEvaluation(catalog, Language.EN, InputLimits.DEFAULT, Clock.systemUTC());
        runs.forEach(run -> evaluation.add(run, ""));
        evaluation.evaluate((line, method, facts) -> {
            List<Calibration> calibrations = published(facts, Calibration.class);
            published(facts, Result.class).forEach(result -> check(method.definition(), result, calibrations));
        });
    }

    private void check(Definition definition, Result result, List<Calibration> calibrations) {
        for (Language language : Language.values()) {
            StepWording wording = new MethodWording(new Phrases(language, "console"), definition).steps();
            result.analytes().stream()
                    .filter(entry -> entry.status().isFinal())
                    .forEach(entry -> check(entry, wording.of(result, entry, calibrations), language));
        }
    }

    private void check(ResultEntry entry, List<StepWording.Row> rows, Language language) {
        if (language == Language.EN) {
            rows.forEach(row -> seen.add(row.what()));
            assertThat(rows)
                    .as("%s", entry)
                    .isNotEmpty()
                    .noneMatch(row -> row.what().contains("as they were issued"));
        }
        List<BigDecimal> published = new ArrayList<>();
        entry.determinations().stream()
                .filter(it -> it.used() && it.value() != null)
                .forEach(it -> published.add(it.value()));
        Stream.ofNullable(entry.value()).forEach(published::add);
        Stream.ofNullable(entry.uncertainty()).forEach(published::add);

        var wanted = new ArrayList<>(published);
        Stream.ofNullable(entry.limit()).forEach(wanted::add);
        entry.determinations()
                .forEach(it ->
                        it.measured(Determination.PeakReading.class).ifPresent(peak -> wanted.add(peak.dilution())));
        var outcomes = new ArrayList<BigDecimal>();
        for (StepWording.Row row : Lists.reverse(rows)) {
            if (!row.working().isEmpty()) {
                // A chocolate's percentages have a formula's number, and go into further steps.
                boolean spread = row.working().endsWith("%") && !row.clause().endsWith(")");
                var step = new PrintedArithmetic(row.working(), language == Language.RU ? ',' : '.', spread ? 3 : 6);
                // POS is scaled with the other two, although the verdict has no use for it.
                if (step.outcome != null
                        && !(row.what().startsWith("POS") && row.clause().endsWith("(11)"))) {
                    assertThat(isAmong(step.outcome, wanted))
                            .as("%s leads nowhere in %s", row, rows)
                            .isTrue();
                    outcomes.add(step.outcome);
                }
                wanted.addAll(step.inputs);
            }
        }
        published.forEach(figure -> assertThat(isAmong(figure, outcomes))
                .as("%s comes from no step of %s", figure, rows)
                .isTrue());
    }

    /** To six significant digits. */
    private static boolean isAmong(BigDecimal figure, List<BigDecimal> others) {
        return others.stream()
                .anyMatch(other ->
                        other.subtract(figure).abs().compareTo(figure.abs().movePointLeft(5)) <= 0);
    }

    /** Read back from their bytes, as the console and the report have them. */
    private static <C extends Content> List<C> published(List<Fact> facts, Class<C> type) {
        return facts.stream()
                .filter(fact -> type.isInstance(fact.content()))
                .map(fact -> Json.read(fact.draft().issue(1), type))
                .toList();
    }

    /** Of a table in PostgreSQL's COPY format. */
    private static List<Map<String, String>> rows(ZipFile zip, String table) throws IOException {
        List<String[]> lines = new String(
                        zip.getInputStream(zip.getEntry(table)).readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        var rows = new ArrayList<Map<String, String>>();
        for (String[] cells : lines.subList(1, lines.size())) {
            var row = new HashMap<String, String>();
            IntStream.range(0, cells.length).forEach(i -> row.put(lines.get(0)[i], cells[i].replace("\\\\", "\\")));
            rows.add(row);
        }
        return rows;
    }

    private static List<Map<String, String>> ofType(List<Map<String, String>> revisions, String type) {
        String start = "{\"type\":\"" + type + "\"";
        String inHex = "\\x" + HexFormat.of().formatHex(start.getBytes(UTF_8));
        return revisions.stream()
                .filter(row ->
                        row.get("body").startsWith(start) || row.get("body").startsWith(inHex))
                .toList();
    }

    private static byte[] bytes(String cell) {
        return cell.startsWith("\\x") ? HexFormat.of().parseHex(cell.substring(2)) : cell.getBytes(UTF_8);
    }
}
