package io.eluate.line;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Traces;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.run.Run;
import io.eluate.testing.Bench;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A line whose calibration the first integrator measured. The traces are simulated. */
class IntegratorChangeTest {
    private static final Instant NOW = Instant.parse("2025-01-31T14:00:00Z");

    private final Bench bench = new Bench(Bench.SUGARS);
    private final RememberedLine line =
            new RememberedLine(Bench.BUILT_IN.method(Bench.SUGARS).orElseThrow(), new Line("hplc-1", Bench.SUGARS));

    @Test
    void itGoesOnGivingResultsWithAFlagUntilItIsCalibratedAgain() {
        line.receive(Lists.transform(calibrate("old"), IntegratorChangeTest::asFirstIntegrated));
        line.receive(Lists.transform(determine("before"), IntegratorChangeTest::asFirstIntegrated));
        line.receive(determine("between"));

        assertThat(result("before")).contains("\"reported\"").doesNotContain("integrator");
        assertThat(result("between")).contains("\"reported\"", "integrator-changed");
        assertThat(line.state(NOW).inControl()).isTrue();
        assertThat(line.state(NOW).due()).anyMatch(due -> due.task() == LineState.Task.CALIBRATION && due.overdue());

        line.receive(calibrate("new"));
        line.receive(determine("after"));

        assertThat(result("after")).contains("\"reported\"").doesNotContain("integrator-changed");
        assertThat(line.state(NOW).due()).noneMatch(due -> due.task() == LineState.Task.CALIBRATION);
    }

    @Test
    void aCalibrationOfBothIntegratorsFlagsEveryResult() {
        var standards = new ArrayList<>(calibrate("mixed"));
        standards.set(0, asFirstIntegrated(standards.get(0)));
        line.receive(standards);
        line.receive(Lists.transform(determine("before"), IntegratorChangeTest::asFirstIntegrated));

        assertThat(result("before")).contains("integrator-changed");
    }

    @Test
    void aVendorsAreasAreNotConcerned() {
        line.receive(bench.calibrate("cal", "glucose").stream()
                .map(IntegratorChangeTest::accepted)
                .toList());

        assertThat(line.state(NOW).due()).noneMatch(due -> due.task() == LineState.Task.CALIBRATION);
    }

    private List<AcceptedInput> calibrate(String id) {
        return bench.calibrate(id, "glucose").stream()
                .map(IntegratorChangeTest::bySignal)
                .toList();
    }

    private List<AcceptedInput> determine(String sample) {
        return bench.determine(sample, "glucose", 30, 30.1).stream()
                .map(IntegratorChangeTest::bySignal)
                .toList();
    }

    private String result(String sample) {
        return Iterables.getOnlyElement(line.facts().stream()
                .filter(fact -> fact.contains("\"type\":\"result\"") && fact.contains("\"sample\":\"" + sample + "\""))
                .toList());
    }

    private static AcceptedInput bySignal(ObjectNode run) {
        return accepted(Traces.record(
                run, Traces.signal(2, 5000, 8.14, run.at("/peaks/0/area").asDouble())));
    }

    /** That one stated no version. */
    private static AcceptedInput asFirstIntegrated(AcceptedInput input) {
        ObjectNode stored = Json.read(Json.bytes(input.run()), ObjectNode.class);
        stored.withObjectProperty("provenance").remove("integrator");
        return new AcceptedInput(Json.read(Json.bytes(stored), Run.class), input.original());
    }

    private static AcceptedInput accepted(ObjectNode run) {
        return new AcceptedInput(Traces.accepted(run), Json.bytes(run));
    }
}
