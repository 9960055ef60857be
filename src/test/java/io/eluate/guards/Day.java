package io.eluate.guards;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.testing.Bench;
import io.eluate.testing.Settings;
import java.util.List;

/** A bench that is calibrated for glucose at 10 minutes and fructose at 20. At its dilution of 20, an area of 5 is 1 g/L. */
final class Day {
    final Bench bench;
    final List<ObjectNode> standards;

    Day() {
        this(MethodCatalog.builtIn());
    }

    Day(String settings) {
        this(Settings.of(Bench.SUGARS, settings));
    }

    private Day(MethodCatalog catalog) {
        bench = new Bench(catalog, Bench.SUGARS);
        standards = calibrate("cal");
    }

    static String id(ObjectNode run) {
        return run.get("runId").asText();
    }

    @CanIgnoreReturnValue
    List<ObjectNode> calibrate(String id) {
        return bench.calibrate(id, "glucose", "fructose");
    }

    /** Two injections with these peaks. */
    @CanIgnoreReturnValue
    List<ObjectNode> pair(String sample, ObjectNode... peaks) {
        return List.of(bench.inject(sample, 20, peaks), bench.inject(sample, 20, peaks));
    }

    /** Two injections that read so many g/L of glucose. */
    @CanIgnoreReturnValue
    List<ObjectNode> juice(String sample, double glucose) {
        return pair(sample, Bench.peak("glucose", 5 * glucose, 10));
    }

    @CanIgnoreReturnValue
    List<ObjectNode> control(String sample, double glucose, double certified) {
        List<ObjectNode> runs = glucose == 0 ? pair(sample, Bench.peak("fructose", 150, 20)) : juice(sample, glucose);
        runs.forEach(run -> run.put("role", "control")
                .put("material", "M")
                .putObject("certified")
                .put("glucose", certified));
        return runs;
    }

    /** With 20 g/L added. */
    @CanIgnoreReturnValue
    List<ObjectNode> spike(String sample, String of, double glucose) {
        List<ObjectNode> runs = juice(sample, glucose);
        runs.forEach(run ->
                run.put("role", "spike").put("spikeOf", of).putObject("added").put("glucose", 20));
        return runs;
    }

    @CanIgnoreReturnValue
    ObjectNode check(double response) {
        return bench.solution("check", 4, response, "glucose", "fructose");
    }

    ResultEntry glucose(String sample) {
        return bench.entry(sample, "glucose");
    }

    ResultEntry fructose(String sample) {
        return bench.entry(sample, "fructose");
    }

    /** What keeps the sample's glucose from being final, or null. */
    Fault fault(String sample) {
        Diagnosis diagnosis = glucose(sample).diagnosis();
        return diagnosis == null ? null : diagnosis.fault();
    }

    List<String> flagged(Flag flag) {
        return bench.facts(Result.class).stream()
                .filter(result -> result.entry("glucose").orElseThrow().flags().contains(flag))
                .map(Result::sample)
                .toList();
    }
}
