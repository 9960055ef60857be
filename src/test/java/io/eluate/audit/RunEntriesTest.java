package io.eluate.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ArrivedRevisions;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.intake.Traces;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunEntriesTest {
    private static final Actor SENDER = new Actor("analyst-1", Via.API, true);

    private final Intake intake = new Intake(Bench.BUILT_IN, InputLimits.DEFAULT, Clock.systemUTC());
    private final ObjectNode run =
            new Bench(Bench.SUGARS).determine("S", "glucose", 25).get(0);

    @Test
    void aRevisionListsWhatChangedAndNeverTakesItsSenderFromTheBody() {
        ObjectNode revised =
                run.deepCopy().put("revision", 2).put("operator", "analyst-2").put("revisedBy", "analyst-2");
        ((ObjectNode) revised.at("/peaks/0")).put("area", 320);
        ((ObjectNode) revised.at("/preparation/0")).put("factor", 10);

        AuditEntry entry = Iterables.getOnlyElement(entries(revised));

        assertThat(entry.action()).isEqualTo(AuditAction.RUN_REVISED);
        assertThat(entry.actor()).isEqualTo(SENDER);
        assertThat(entry.details().flags()).containsExactly(AuditDetails.AuditFlag.NO_REASON);
        assertThat(entry.details().changes())
                .containsExactly(
                        new FieldChange("operator", null, "analyst-2"),
                        new FieldChange("peaks[0].area", "250.0", "320"));
    }

    @Test
    void aRunThatMovesIsInTheTrailOfBothSamples() {
        assertThat(entries(run.deepCopy().put("revision", 2).put("sample", "T").put("notes", "mixed up")))
                .extracting(AuditEntry::action, entry -> entry.about().sample(), AuditEntry::reason)
                .containsExactly(
                        tuple(AuditAction.RUN_REVISED, "T", "mixed up"), tuple(AuditAction.RUN_MOVED, "S", "mixed up"));
    }

    @Test
    void aChangedSignalOrAThousandLabelsMakeAShortList() {
        ObjectNode before = Json.MAPPER.createObjectNode();
        ObjectNode after = Json.MAPPER.createObjectNode();
        for (int i = 0; i < 1000; i++) {
            before.withArrayProperty("a").add(i);
            after.withArrayProperty("a").add(i == 999 ? 0 : i);
            after.put("label " + i, i);
        }
        List<FieldChange> changes = JsonChanges.between(before, after);

        assertThat(changes).hasSize(101).last().isEqualTo(new FieldChange("…", null, "+901"));
        assertThat(changes.get(0).after())
                .hasSizeLessThan(100)
                .isNotEqualTo(changes.get(0).before());
    }

    @Test
    void anEditByHandListsWhatItDidToThePeaks() {
        ObjectNode edited = Traces.edit(
                run.deepCopy().put("revision", 2).put("notes", "wrong name"), "{'area':250,'name':'fructose'}");

        AuditEntry entry = Iterables.getOnlyElement(entries(edited));

        assertThat(entry.action()).isEqualTo(AuditAction.PEAKS_EDITED);
        assertThat(entry.reason()).isEqualTo("wrong name");
        assertThat(entry.details().changes())
                .containsExactly(
                        new FieldChange("peak", "250 (glucose)", "250 (fructose)"),
                        new FieldChange("manualIntegration.edits[0]", null, "{\"area\":250.0,\"name\":\"fructose\"}"));
    }

    private List<AuditEntry> entries(ObjectNode revision) {
        ArrivedRevisions arrived = ArrivedRevisions.of(List.of(read(run)), List.of(read(revision)), intake);
        return RunEntries.of(arrived.admitted().get(0), SENDER, Instant.EPOCH);
    }

    private AcceptedInput read(ObjectNode json) {
        return (AcceptedInput) intake.read(Json.bytes(json));
    }
}
