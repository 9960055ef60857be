package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.run.PeakEdit;
import io.eluate.run.Run;
import io.eluate.testing.Bench;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A gateway and the console revise one run, and neither hears of the other. */
class RenumberingTest {
    private final Intake intake = new Intake(Bench.BUILT_IN, InputLimits.DEFAULT, Clock.systemUTC());
    private final ObjectNode first =
            new Bench(Bench.SUGARS).determine("S", "glucose", 30).get(0);
    private final List<AcceptedInput> stored = new ArrayList<>(List.of(read(Json.bytes(first))));

    @Test
    void aGatewaysCorrectionFollowsAnExclusionAndLeavesItInForce() {
        receive(exclusion(true));
        AdmittedRevision second = receive(correction(2, "T")).admitted().get(0);
        assertThat(second.sent().run().revision()).isEqualTo(2);
        assertThat(second.reason()).isEqualTo("it is T");
        assertThat(latest()).isEqualTo("3 T a bubble");

        receive(correction(3, "U"));
        assertThat(latest()).isEqualTo("4 U a bubble");
        receive(exclusion(false));
        receive(correction(4, "V"));
        assertThat(latest()).isEqualTo("6 V null");
    }

    @Test
    void eitherOrderComesToTheSame() {
        byte[] exclusion = exclusion(true);
        receive(correction(2, "T"));
        receive(exclusion);
        assertThat(latest()).isEqualTo("3 T a bubble");
        assertThat(receive(exclusion).repeats()).isOne();

        receive(correction(3, "U"));
        assertThat(latest()).isEqualTo("4 U a bubble");
    }

    @Test
    void aRepeatChangesNothingAndOtherContentIsStillRefused() {
        receive(exclusion(true));
        receive(correction(2, "T"));
        byte[] respelt = new String(correction(2, "T"), UTF_8)
                .replace("\"factor\":10.0", "\"factor\": 10")
                .getBytes(UTF_8);
        assertThat(respelt).isNotEqualTo(correction(2, "T"));

        assertThat(receive(respelt).repeats()).isOne();
        assertThat(receive(correction(2, "U")).refused()).hasSize(1);
        assertThat(stored).hasSize(3);
    }

    @Test
    void aSenderThatHasSeenTheExclusionLiftsIt() {
        receive(exclusion(true));
        receive(correction(3, "T"));
        assertThat(latest()).isEqualTo("3 T null");
        assertThat(receive(correction(2, "U")).refused())
                .as("an older one that comes late")
                .hasSize(1);
    }

    @Test
    void aRunIsNotLetBackInOverARevisionThatTheAnalystHasNotSeen() {
        receive(exclusion(true));
        byte[] restoration = exclusion(false);
        receive(correction(2, "T"));
        assertThat(receive(restoration).refused()).hasSize(1);
    }

    @Test
    void whatOnlyPosesAsAnExclusionIsRefusedAndNotDropped() {
        byte[] more = Json.bytes(Json.read(exclusion(true), ObjectNode.class).put("sample", "U"));
        receive(correction(2, "T"));
        assertThat(receive(more).refused()).hasSize(1);
    }

    @Test
    void theStoredBytesReadAsTheStoredRuns() {
        receive(exclusion(true));
        receive(correction(2, "T"));
        assertThat(stored)
                .allSatisfy(kept -> assertThat(read(kept.original()).run()).isEqualTo(kept.run()));
    }

    @Test
    void aRevisionLacksItsReasonUnlessItBringsANewOne() {
        List<AcceptedInput> noted = List.of(read(Json.bytes(first.put("notes", "cloudy"))));
        for (ObjectNode revision : List.of(
                first.deepCopy(),
                first.deepCopy().put("notes", " "),
                first.deepCopy().<ObjectNode>without("notes"))) {
            List<AcceptedInput> arriving = List.of(read(Json.bytes(revision.put("revision", 2))));
            assertThat(ArrivedRevisions.of(noted, arriving, intake)
                            .admitted()
                            .get(0)
                            .lacksReason())
                    .isTrue();
            assertThat(ArrivedRevisions.of(noted, arriving, intake, true)
                            .refused()
                            .get(0)
                            .content()
                            .problems())
                    .extracting(Problem::field)
                    .containsExactly("notes");
        }
        assertThat(ArrivedRevisions.of(
                                noted,
                                List.of(
                                        read(correction(2, "T")),
                                        read(Json.bytes(first.put("revision", 3).put("excluded", "air")))),
                                intake,
                                true)
                        .admitted())
                .extracting(AdmittedRevision::reason)
                .containsExactly("it is T", "air");
    }

    @Test
    void editsOutlastAnExclusionAndACorrectionWithTheSameRecording() {
        receive(named());
        receive(exclusion(true));
        receive(exclusion(false));
        receive(correction(2, "T"));
        receive(correction(3, "U"));

        Run run = Iterables.getLast(stored).run();
        assertThat(latest()).isEqualTo("6 U null");
        assertThat(run.peakOf("fructose")).isPresent();
        assertThat(run.manual().signedReason()).isEqualTo("analyst-1: it is fructose");
        assertThat(read(Iterables.getLast(stored).original()).run()).isEqualTo(run);
        assertThat(receive(correction(2, "T")).repeats()).isOne();
    }

    @Test
    void editsAreNotCarriedToAnotherRecording() {
        receive(named());
        first.withArray("peaks").add(Bench.peak("sucrose", 40));
        receive(correction(2, "S"));

        assertThat(latest()).isEqualTo("3 S null");
        assertThat(Iterables.getLast(stored).run().manual()).isNull();
    }

    @Test
    void undoneEditsDoNotComeBack() {
        receive(named());
        receive(ConsoleRevision.ofEdits(Iterables.getLast(stored), List.of(), "a slip", "analyst-1"));
        receive(correction(2, "T"));

        assertThat(latest()).isEqualTo("4 T null");
        assertThat(Iterables.getLast(stored).run().peakOf("glucose")).isPresent();
    }

    @Test
    void aSenderTakesItsOwnEditsBack() {
        receive(Json.bytes(Traces.edit(first.deepCopy().put("revision", 2), "{'area':300,'name':'fructose'}")));
        receive(exclusion(true));
        receive(correction(3, "T"));

        assertThat(latest()).isEqualTo("4 T a bubble");
        assertThat(Iterables.getLast(stored).run().manual()).isNull();
    }

    @Test
    void editsThatACorrectionHasOvertakenAreRefused() {
        byte[] edits = named();
        receive(correction(2, "T"));

        assertThat(receive(edits).refused()).hasSize(1);
    }

    private byte[] named() {
        var edit = new PeakEdit(null, null, 300.0, null, "fructose", null, null);
        return ConsoleRevision.ofEdits(Iterables.getLast(stored), List.of(edit), "it is fructose", "analyst-1");
    }

    private byte[] correction(int revision, String sample) {
        return Json.bytes(
                first.deepCopy().put("revision", revision).put("sample", sample).put("notes", "it is " + sample));
    }

    private byte[] exclusion(boolean excluded) {
        return ConsoleRevision.ofExclusion(Iterables.getLast(stored), excluded, "a bubble", "analyst-1");
    }

    private ArrivedRevisions receive(byte[] run) {
        ArrivedRevisions arrived = ArrivedRevisions.of(stored, List.of(read(run)), intake);
        stored.addAll(arrived.fresh());
        return arrived;
    }

    private String latest() {
        Run run = Iterables.getLast(stored).run();
        return run.revision() + " " + run.subject().name() + " " + run.excluded();
    }

    private AcceptedInput read(byte[] run) {
        return (AcceptedInput) intake.read(run);
    }
}
