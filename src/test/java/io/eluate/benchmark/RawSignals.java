package io.eluate.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Simulated runs of sugars that have a detector's trace in place of a peak table. */
final class RawSignals {
    static final int POINTS = 10_000;
    private static final double STEP_MIN = 20.0 / POINTS;
    private static final double NOISE = 0.01;
    private static final double SIGMAS_PER_HALF_WIDTH = 2.3548;

    private RawSignals() {}

    /** On lines of their own, named after the round. A laboratory of one does sugars. */
    static List<SimulatedRun> of(int round, int lines, int runsEach) {
        var noise = new Random(round);
        return IntStream.range(lines * round, lines * (round + 1))
                .boxed()
                .flatMap(n ->
                        new SimulatedLaboratory(n, 1, 0).runs(runsEach).map(run -> traced(run, "signals-" + n, noise)))
                .sorted(Comparator.comparing(SimulatedRun::sentAt))
                .toList();
    }

    private static SimulatedRun traced(SimulatedRun run, String instrument, Random noise) {
        ObjectNode json = Json.read(run.bytes(), ObjectNode.class).put("instrument", instrument);
        JsonNode peaks = json.remove("peaks");
        if (peaks != null) {
            ArrayNode values = json.putArray("signals")
                    .addObject()
                    .put("startMin", 0)
                    .put("stepMin", STEP_MIN)
                    .put("unit", "mV")
                    .putArray("values");
            for (int i = 0; i < POINTS; i++) {
                values.add(Math.round(1e4 * (heightAt(i * STEP_MIN, peaks) + NOISE * noise.nextGaussian())) / 1e4);
            }
        }
        return new SimulatedRun(instrument, run.sentAt(), json.toString());
    }

    private static double heightAt(double minutes, JsonNode peaks) {
        double height = 1;
        for (JsonNode peak : peaks) {
            double sigma = peak.get("widthHalfMin").asDouble() / SIGMAS_PER_HALF_WIDTH;
            double z = (minutes - peak.get("retentionMin").asDouble()) / sigma;
            height += peak.get("area").asDouble() / (60 * sigma * Math.sqrt(2 * Math.PI)) * Math.exp(-z * z / 2);
        }
        return height;
    }
}
