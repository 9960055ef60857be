package io.eluate.line;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.fact.Reason;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.Settings;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run is evaluated with what it can bear on, and nothing else. */
class ReachOfARunTest {
    private Bench bench;
    private Intake intake;
    private RememberedLine line;
    private int sent;

    @Test
    void aCodeUsedAgainLeavesItsEarlierUsesAndTheirSpikesAlone() {
        start("");
        juice("J");
        juice("S")
                .forEach(run -> run.put("role", "spike")
                        .put("spikeOf", "J")
                        .putObject("added")
                        .put("glucose", 20));
        bench.pause(Duration.ofDays(60));
        send();

        bench.calibrate("cal", "glucose");
        juice("J");
        assertThat(send()).containsExactly("J\tr13");
    }

    @Test
    void aCheckReadsAgainOnlyTheInjectionsThatItCanClear() {
        start("");
        bench.inject("too-old", 20, peak("?", 150, 10.6));
        bench.pause(Duration.ofDays(1));
        juice("sound");
        bench.inject("doubted", 20, peak("?", 150, 10.6));
        send();

        check();
        assertThat(send()).containsExactly("doubted");
    }

    @Test
    void aClosingCheckReachesBackToTheOneBefore() {
        start("closingCheck: true");
        juice("closed");
        check();
        juice("waiting");
        send();

        bench.run("blank");
        assertThat(send()).isEmpty();
        check();
        assertThat(send()).containsExactly("waiting");
    }

    @Test
    void aControlThatPassesReachesNothingAndOneThatFailsReachesTheLastPass() {
        start("");
        juice("A");
        send();
        control("good", 30);
        assertThat(send()).containsExactly("good");

        juice("B");
        send();
        control("bad", 60);
        assertThat(send()).containsExactly("B", "bad", "good");
    }

    @Test
    void theLineSaysThatAControlHasVoidedItsCalibration() {
        start("failedControlHolds: true");
        control("bad", 60);
        send();

        LineState state = line.state(Instant.parse("2025-02-01T00:00:00Z"));
        assertThat(state.holds())
                .containsExactly(new LineState.Hold(Reason.CALIBRATION_UNSTABLE, List.of("glucose"), "cal", null));
        assertThat(state.due()).extracting(LineState.Due::task).containsExactly(LineState.Task.CALIBRATION);
    }

    @Test
    void theLineSaysThatASpikeOrAControlIsDue() {
        start("spikeEverySamples: 1, controlEverySamples: 2, overdueHolds: [control-overdue]");
        Instant now = Instant.parse("2025-02-01T00:00:00Z");
        send();
        assertThat(line.state(now).due()).isEmpty();

        juice("A");
        send();
        assertThat(line.state(now).due()).extracting(LineState.Due::task).containsExactly(LineState.Task.SPIKE);
        assertThat(line.state(now).holds()).extracting(LineState.Hold::reason).containsExactly(Reason.CONTROL_OVERDUE);

        juice("B");
        send();
        assertThat(line.state(now).due())
                .extracting(LineState.Due::task)
                .containsExactly(LineState.Task.SPIKE, LineState.Task.CONTROL);
    }

    private void start(String settings) {
        MethodCatalog catalog = Settings.of(Bench.SUGARS, settings);
        var id = new Line("hplc-1", Bench.SUGARS);
        bench = new Bench(catalog, Bench.SUGARS);
        intake = new Intake(catalog, InputLimits.DEFAULT, Clock.systemUTC());
        line = new RememberedLine(catalog.methodFor(id), id);
        bench.calibrate("cal", "glucose");
    }

    @CanIgnoreReturnValue
    private List<ObjectNode> juice(String sample) {
        return bench.determine(sample, "glucose", 30, 30);
    }

    private void control(String sample, double certified) {
        juice(sample)
                .forEach(run -> run.put("role", "control")
                        .put("material", "M")
                        .putObject("certified")
                        .put("glucose", certified));
    }

    private void check() {
        bench.solution("check", 4, 1, "glucose");
    }

    /** Sends what is new, and gives the tests that were worked out. */
    @CanIgnoreReturnValue
    private List<String> send() {
        List<byte[]> runs = bench.runs();
        line.receive(runs.subList(sent, runs.size()).stream()
                .map(run -> (AcceptedInput) intake.read(run))
                .toList());
        sent = runs.size();
        return line.restated();
    }
}
