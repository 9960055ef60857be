package io.eluate.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.fact.Check;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.run.Acquisition;
import io.eluate.run.Change;
import io.eluate.run.Line;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.RunKey;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevisionCausesTest {
    @Test
    void aCheckNamesItsOwnRunAloneAtFirstAndAheadOfTheOthersLater() {
        var causes = new RevisionCauses(Stream.of("b1", "b2")
                .map(id -> new Run(
                        new Line("hplc", "gost-r-53766"),
                        id,
                        1,
                        OffsetDateTime.parse("2026-03-02T10:00:00Z"),
                        new Purpose.Blank(),
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        Map.of(),
                        Acquisition.UNSTATED,
                        List.of(),
                        null,
                        List.of()))
                .map(run -> new Change(null, run))
                .toList());
        String subject = RevisionCauses.subjectOf(
                new Check(Rule.BLANK, true, "b2", null, "glucose", null, null, null, "", "", null, null, null));

        assertThat(Json.read(causes.of(subject, 1).getBytes(UTF_8), RunKey[].class))
                .containsExactly(new RunKey("b2", 1));
        assertThat(Json.read(causes.of(subject, 2).getBytes(UTF_8), RunKey[].class))
                .containsExactly(new RunKey("b2", 1), new RunKey("b1", 1));
    }
}
