package io.eluate.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Recording;
import io.eluate.intake.Traces;
import io.eluate.json.Json;
import io.eluate.run.Baseline;
import io.eluate.run.Run;
import io.eluate.testing.Bench;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChromatogramsTest {
    @Test
    void aCurvedBaselineIsDrawnThroughItsMiddleWithMarksAtItsLimitsAlone() {
        ObjectNode sent = Traces.record(new Bench(Bench.SUGARS).inject("S", 10), Traces.signal(8, 300));
        ObjectNode stored = Json.MAPPER.valueToTree(Traces.accepted(sent));
        stored.putArray("peaks")
                .addObject()
                .put("retentionMin", 8)
                .put("area", 300)
                .putPOJO("baseline", new Baseline(7, 0, 9, 2, 3.0));
        var method = new MethodWording(
                new Phrases(Language.EN, "console"),
                Bench.BUILT_IN.method(Bench.SUGARS).orElseThrow().definition());

        List<Plot.Segment> segments = Chromatograms.of(
                        Json.read(Json.bytes(stored), Run.class),
                        method,
                        Recording.of(Json.bytes(sent), InputLimits.DEFAULT),
                        null)
                .get(0)
                .segments();

        assertThat(segments)
                .filteredOn(it -> it.kind() == Plot.Kind.BASELINE)
                .extracting(Plot.Segment::x1)
                .containsExactly(7.0, 9.0);
        // The parabola through (7, 0), (8, 3) and (9, 2).
        assertThat(segments)
                .filteredOn(it -> it.kind() == Plot.Kind.BOW)
                .hasSizeGreaterThan(5)
                .allSatisfy(it ->
                        assertThat(it.y2()).isCloseTo(3 + (it.x2() - 8) - 2 * Math.pow(it.x2() - 8, 2), within(1e-9)));
    }
}
