package io.eluate.line;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A simulated sugars, dyes or own line on which every guard is set off: codes come again, times drift, runs are doubled and revised. */
final class SlipProneLine {
    private final Random random;
    private final Bench bench;
    private final String[] analytes;
    private final int levels;
    private final boolean oftenMaintained;
    private final List<ObjectNode> made = new ArrayList<>();
    private final List<byte[]> extra = new ArrayList<>();

    private SlipProneLine(MethodCatalog catalog, String method, Random random) {
        this.random = random;
        this.bench = new Bench(catalog, method);
        this.analytes = switch (method) {
            case Bench.SUGARS -> new String[] {"glucose", "fructose"};
            case Bench.DYES -> new String[] {"E102", "E110"};
            default -> new String[] {"lactate", "acetate"};
        };
        this.oftenMaintained = method.equals(OwnMethod.ID);
        this.levels = method.equals(Bench.SUGARS) ? 4 : 5;
    }

    static List<byte[]> runs(MethodCatalog catalog, String method, Random random, int steps) {
        var line = new SlipProneLine(catalog, method, random);
        line.calibrate();
        for (int step = 0; step < steps; step++) {
            line.step();
        }
        line.made.forEach(line::slip);
        return Stream.concat(line.bench.runs().stream(), line.extra.stream()).toList();
    }

    private void step() {
        int pick = random.nextInt(100);
        if (pick < 35) {
            pair("J" + random.nextInt(12), 50, run -> {});
        } else if (pick < 47) {
            pair(
                    "QC" + random.nextInt(12),
                    oneIn(3) ? 20 : 50,
                    run -> run.put("role", "control")
                            .put("material", "M" + random.nextInt(2))
                            .putObject("certified")
                            .put(analytes[0], 50));
        } else if (pick < 59) {
            String of = "J" + random.nextInt(13);
            pair(
                    "S" + random.nextInt(12),
                    oneIn(2) ? 55 : 90,
                    run -> run.put("role", "spike")
                            .put("spikeOf", of)
                            .putObject("added")
                            .put(analytes[0], 40));
        } else if (pick < 75) {
            made.add(bench.solution("check", 1 + random.nextInt(2), oneIn(8) ? 0.7 : 1, some()));
        } else if (pick < 81) {
            made.add(bench.run("blank", Bench.peak(analytes[random.nextInt(2)], oneIn(2) ? 100 : 1)));
        } else if (pick < 89) {
            calibrate();
        } else if (pick < (oftenMaintained ? 96 : 90)) {
            made.add(bench.run("maintenance"));
        } else {
            bench.pause(Duration.ofHours(oneIn(2) ? 20 : 100));
        }
    }

    private void calibrate() {
        made.addAll(bench.calibrate("cal-" + random.nextInt(3), some()));
    }

    private String[] some() {
        return levels == 5 && oneIn(3) ? new String[] {analytes[0]} : analytes;
    }

    private void pair(String sample, double value, Consumer<ObjectNode> role) {
        boolean drifted = oneIn(5);
        for (int injections = oneIn(8) ? 1 : 2; injections > 0; injections--) {
            double area = value * 10 * (1 + 0.01 * random.nextDouble());
            ObjectNode peak = Bench.peak(drifted ? "n.a." : analytes[0], area, drifted ? 10.7 : 10);
            made.add(bench.inject(sample, 10, peak));
            role.accept(made.get(made.size() - 1));
        }
    }

    private void slip(ObjectNode run) {
        ObjectNode revised = run.deepCopy().put("revision", 2);
        ObjectNode other = made.get(random.nextInt(made.size()));
        ObjectNode slip = switch (random.nextInt(50)) {
            case 0 -> revised.put("excluded", "air bubble");
            case 1 -> revised.set("acquiredAt", other.get("acquiredAt"));
            case 2 ->
                run.deepCopy()
                        .put("runId", (oneIn(2) ? "a" : "z") + run.get("runId").asText());
            case 3 ->
                other.deepCopy()
                        .put("revision", 2)
                        .setAll(Map.of("runId", run.get("runId"), "acquiredAt", run.get("acquiredAt")));
            case 4 -> other.deepCopy().put("revision", 2).set("runId", run.get("runId"));
            case 6, 7 -> drifted(revised);
            case 5 -> revised.put("concentration", 1);
            default -> null;
        };
        if (slip != null) {
            extra.add(Json.bytes(slip));
            if (oneIn(3)) {
                extra.add(Json.bytes(slip.put("revision", 3).put("excluded", "sent by mistake")));
            }
        }
    }

    private static ObjectNode drifted(ObjectNode run) {
        run.get("peaks")
                .forEach(peak -> ((ObjectNode) peak)
                        .put("retentionMin", 1.07 * peak.path("retentionMin").asDouble(5)));
        return run;
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
