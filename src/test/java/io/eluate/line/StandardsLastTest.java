package io.eluate.line;

import static io.eluate.testing.Bench.peak;
import static io.eluate.testing.OwnMethod.calibrate;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Reason;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.OwnMethod;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class StandardsLastTest {
    private static final Line LINE = new Line("hplc-1", OwnMethod.ID);

    private final OwnMethod method = new OwnMethod().calibration("fit: line, minR2: 0.99, coversHoursBefore: 2");
    private final Bench bench = method.bench();

    @Test
    void aCalibrationCoversTheHoursBeforeIt() {
        bench.inject("too early", 1, peak("lactate", 500));
        bench.inject("J", 1, peak("lactate", 500));
        bench.pause(Duration.ofMinutes(105));
        calibrate(bench);

        assertThat(bench.entry("too early", "lactate").reason()).isEqualTo(Reason.NO_CALIBRATION);
        assertThat(bench.entry("J", "lactate").text()).isEqualTo("5.00 mM");
    }

    @Test
    void itNeverReachesBackPastMaintenanceAndTheLaterOfTwoGoverns() {
        bench.inject("before", 1, peak("lactate", 500));
        bench.run("maintenance");
        bench.inject("after", 1, peak("lactate", 500));
        calibrate(bench, new double[] {50, 100, 250, 500, 1000}).forEach(run -> run.put("calibration", "first"));
        calibrate(bench);

        assertThat(bench.entry("before", "lactate").reason()).isEqualTo(Reason.NO_CALIBRATION);
        assertThat(bench.entry("after", "lactate").text()).isEqualTo("5.00 mM");
    }

    @Test
    void aCalibrationIsTakenOutFromWhereAnEarlierDefinitionPutIt() {
        bench.inject("J", 1, peak("lactate", 500));
        List<ObjectNode> standards = calibrate(bench);
        RememberedLine line = received(method);

        standards.forEach(run -> run.put("revision", 2).put("excluded", "wrong stock"));
        redefine(line, new OwnMethod());

        assertThat(line.facts())
                .anyMatch(fact -> fact.contains("held (no-calibration)"))
                .noneMatch(fact -> fact.contains("5.00 mM"));
    }

    @Test
    void aStoredCurveIsNotReadUnderAnotherResponseOrInternalStandard() {
        calibrate(bench, peak("crotonate", 400));
        RememberedLine line = received(method);

        bench.inject("J", 1, peak("lactate", 500).put("height", 500), peak("crotonate", 400));
        redefine(line, new OwnMethod().withInternalStandard());
        bench.inject("K", 1, peak("lactate", 500).put("height", 500));
        redefine(line, new OwnMethod().calibration("fit: line, minR2: 0.99, response: height"));

        assertThat(line.facts())
                .filteredOn(fact -> fact.contains("\"type\":\"result\""))
                .hasSize(2)
                .allMatch(fact -> fact.contains("other-definition"));
    }

    private RememberedLine received(OwnMethod own) {
        var line = new RememberedLine(own.catalog().methodFor(LINE), LINE);
        redefine(line, own);
        return line;
    }

    private void redefine(RememberedLine line, OwnMethod own) {
        MethodCatalog catalog = own.catalog();
        var intake = new Intake(catalog, InputLimits.DEFAULT, Clock.systemUTC());
        line.redefine(catalog.methodFor(LINE));
        line.receive(bench.runs().stream()
                .map(run -> (AcceptedInput) intake.read(run))
                .toList());
    }
}
