package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Run;
import io.eluate.wording.ProblemWording;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;

/** Runs for tests, written with single quotes. */
final class Inputs {
    static final MethodCatalog CATALOG = MethodCatalog.builtIn();
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-01T00:00:00Z"), ZoneOffset.UTC);
    static final Intake INTAKE = new Intake(CATALOG, InputLimits.DEFAULT, CLOCK);
    static final String SAMPLE = json(
            "{'runId':'r1','instrument':'hplc','method':'gost-r-53766','acquiredAt':'2026-05-11T10:00:00Z',"
                    + "'role':'sample','sample':'S1','preparation':[{'factor':20}],'peaks':[{'name':'glucose','area':970}]}");

    private Inputs() {}

    static String json(String quoted) {
        return quoted.replace('\'', '"');
    }

    /** A valid sample, with these members in place of its own. */
    static String sampleWith(String members) {
        ObjectNode run = Json.read(SAMPLE.getBytes(UTF_8), ObjectNode.class);
        run.setAll(Json.read(json("{" + members + "}").getBytes(UTF_8), ObjectNode.class));
        return run.toString();
    }

    static AcceptedInput received(String text) {
        IntakeOutcome outcome = INTAKE.read(text.getBytes(UTF_8));
        assertThat(outcome).isInstanceOf(AcceptedInput.class);
        return (AcceptedInput) outcome;
    }

    static Run runWith(String members) {
        return received(sampleWith(members)).run();
    }

    static RejectedInput rejected(String text) {
        return rejected(INTAKE, text.getBytes(UTF_8));
    }

    static RejectedInput rejected(Intake intake, byte[] bytes) {
        IntakeOutcome outcome = intake.read(bytes);
        assertThat(outcome).isInstanceOf(RejectedInput.class);
        return (RejectedInput) outcome;
    }

    static List<String> fields(RejectedInput rejected) {
        return rejected.content().problems().stream().map(Problem::field).toList();
    }

    static String message(RejectedInput rejected) {
        return ProblemWording.ENGLISH.message(rejected.content().problems().get(0));
    }
}
