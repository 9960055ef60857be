package io.eluate.line;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Reason;
import io.eluate.fact.Rule;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Intake;
import io.eluate.line.LineState.Due;
import io.eluate.line.LineState.Hold;
import io.eluate.line.LineState.Task;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineStateTest {
    private static final Instant START = Instant.parse("2025-01-31T08:00:00Z");

    @Test
    void aSoundLineSaysWhatFallsDueNext() {
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "lutein");

        LineState state = state(bench, Duration.ofHours(3));
        assertThat(state.inControl()).isTrue();
        assertThat(state.calibrations())
                .extracting(LineState.Governing::ageSeconds)
                .containsExactly(10_800L);
        assertThat(state.due())
                .extracting(Due::task, Due::at, Due::overdue)
                .containsExactly(
                        tuple(Task.SUITABILITY_TEST, null, true),
                        tuple(Task.STABILITY_CHECK, START.plus(Duration.ofDays(1)), false),
                        tuple(Task.CALIBRATION, START.plus(Duration.ofDays(28)), false));
        assertThat(state(bench, Duration.ofDays(29)).holds())
                .containsExactly(new Hold(Reason.CALIBRATION_EXPIRED, List.of("lutein"), "cal", null));
    }

    @Test
    void oneFailedCheckAsksForAnotherAndTwoForACalibration() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        bench.solution("check", 4, 0.9, "glucose");
        assertThat(state(bench, Duration.ofHours(3)).due())
                .containsExactly(new Due(Task.STABILITY_CHECK, null, true, List.of(4)));

        bench.solution("check", 4, 0.9, "glucose");
        assertThat(state(bench, Duration.ofHours(3)).due())
                .extracting(Due::task)
                .containsExactly(Task.CALIBRATION);
    }

    @Test
    void aFailedColumnOutlastsMaintenanceAndANewCalibration() {
        var bench = new Bench(Bench.ANIONS);
        bench.run("suitability", peak("chloride", 100, 10).put("widthHalfMin", 1))
                .put("deadTimeMin", 1);
        bench.run("maintenance");
        bench.calibrate("cal", "chloride");

        assertThat(state(bench, Duration.ofHours(3)).holds())
                .containsExactly(new Hold(Reason.SUITABILITY_FAILED, List.of("chloride"), "r1", Rule.PLATES));
    }

    @Test
    void cocoaIsOutOfControlWithHalfACalibration() {
        var bench = new Bench(Bench.COCOA);
        for (int i = 0; i < 10; i++) {
            bench.run("calibration", peak("PSB", 8 - i / 2 * 2 + (i < 8 ? 0 : 1)), peak("cholestane", 1.25))
                    .put("calibration", "cal")
                    .put("level", i / 2 + 1);
        }

        assertThat(state(bench, Duration.ofHours(3)).holds())
                .containsExactly(
                        new Hold(Reason.NO_CALIBRATION, List.of("POP", "POS", "POO", "SOS", "SOO"), null, null));
    }

    /** Read anew only when its time is up, a state is at every hour what it would be if it were read then. */
    @Test
    void aStateLastsUntilSomethingFallsDue() {
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "lutein");
        LastingState kept = lasting(bench, Duration.ofHours(3));
        var readAt = new ArrayList<Integer>();

        for (int hour = 3; hour < 30 * 24; hour += 7) {
            Duration later = Duration.ofHours(hour);
            if (!kept.holdsAt(START.plus(later))) {
                kept = lasting(bench, later);
                readAt.add(hour);
            }
            assertThat(kept.at(START.plus(later))).isEqualTo(state(bench, later));
        }

        assertThat(readAt)
                .as("at the check's 24 hours, just after them, and after 28 days")
                .containsExactly(24, 31, 675);
        assertThat(kept.state().inControl()).isFalse();
        assertThat(kept.holdsAt(START)).as("if the clock is put back").isFalse();
    }

    private static LineState state(Bench bench, Duration later) {
        return lasting(bench, later).state();
    }

    private static LastingState lasting(Bench bench, Duration later) {
        MethodCatalog catalog = Bench.BUILT_IN;
        var intake = new Intake(catalog, io.eluate.intake.InputLimits.DEFAULT, Clock.systemUTC());
        List<AcceptedInput> runs = bench.runs().stream()
                .map(run -> (AcceptedInput) intake.read(run))
                .toList();
        Line line = runs.get(0).run().line();
        var remembered = new RememberedLine(catalog.methodFor(line), line);
        remembered.receive(runs);
        return LastingState.of(catalog.methodFor(line), line, remembered, START.plus(later));
    }
}
