package io.eluate.line;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Acquisition;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.RunKey;
import io.eluate.testing.Bench;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevisionCausesTest {
    private static final OffsetDateTime NOON = OffsetDateTime.parse("2026-03-02T12:00:00Z");

    @Test
    void aCheckNamesItsOwnRunAloneAtFirstAndAheadOfTheOthersLater() {
        var causes = causes(run("b1", new Purpose.Blank()), run("b2", new Purpose.Blank()));

        assertThat(causes.of(check(Rule.BLANK, "b2"), 1)).containsExactly(new RunKey("b2", 1));
        assertThat(causes.of(check(Rule.BLANK, "b2"), 2)).containsExactly(new RunKey("b2", 1), new RunKey("b1", 1));
    }

    @Test
    void aSampleACalibrationATestAndARunOfOneNameAreKeptApart() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("1", "glucose");
        bench.determine("1", "glucose", 30);
        bench.run("suitability").put("series", "1");
        bench.run("blank").put("runId", "1");
        var intake = new Intake(MethodCatalog.builtIn(), InputLimits.DEFAULT, Clock.systemUTC());
        var causes = causes(bench.runs().stream()
                .map(run -> ((AcceptedInput) intake.read(run)).run())
                .toArray(Run[]::new));

        assertThat(causes.of(bench.facts(Result.class).get(0), 1)).containsExactly(new RunKey("r5", 1));
        assertThat(causes.of(bench.facts(Calibration.class).get(0), 1))
                .extracting(RunKey::runId)
                .containsExactly("r1", "r2", "r3", "r4");
        assertThat(causes.of(check(Rule.RESOLUTION, "1"), 1)).containsExactly(new RunKey("r6", 1));
        assertThat(causes.of(check(Rule.BLANK, "1"), 1)).containsExactly(new RunKey("1", 1));
        assertThat(causes.ofWithdrawal("1")).startsWith(new RunKey("r5", 1));
    }

    private static RevisionCauses causes(Run... runs) {
        return new RevisionCauses(
                Stream.of(runs).map(run -> new Change(null, run)).toList());
    }

    private static Check check(Rule rule, String subject) {
        return new Check(rule, true, subject, null, "glucose", null, null, null, "", "", null, null, NOON);
    }

    private static Run run(String id, Purpose purpose) {
        return new Run(
                new Line("hplc", "gost-r-53766"),
                id,
                1,
                NOON,
                purpose,
                List.of(),
                null,
                Map.of(),
                null,
                null,
                null,
                Map.of(),
                Acquisition.UNSTATED,
                List.of(),
                null,
                List.of(),
                null);
    }
}
