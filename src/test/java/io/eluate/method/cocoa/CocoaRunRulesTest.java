package io.eluate.method.cocoa;

import static io.eluate.standards.Examples.refusedFields;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import io.eluate.fact.Rejection;
import io.eluate.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cocoa runs that are rejected, because no factor or share could be worked out from them. */
class CocoaRunRulesTest {
    private final Bench bench = new Bench(Bench.COCOA);

    @ParameterizedTest
    @CsvSource({
        "calibration, PSB other, cholestane",
        "calibration, cholestane other, PSB",
        "reference, POP POS SOS other, 'POO, SOO'"
    })
    void aStandardNeedsEveryPeakOfItsPart(String role, String names, String absent) {
        run(role, names);

        assertThat(bench.facts(Rejection.class).get(0).problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.field()).isEqualTo("peaks");
                    assertThat(problem.message()).contains("for " + absent + ",");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "sample"})
    void theSumOfAllTagsNeedsTheMinorOnesOrAStatedTotal(String role) {
        ObjectNode run = run(role, "POP POS POO SOS SOO PSB cholestane solvent");
        assertThat(refusedFields(bench)).containsExactly("totalTagArea");

        run.put("totalTagArea", 700);
        assertThat(refusedFields(bench)).isEmpty();

        run.remove("totalTagArea");
        run.withArray("peaks").add(peak("PLP", 2));
        assertThat(refusedFields(bench)).isEmpty();
    }

    @Test
    void aLevelBeyondTheFiveNeedsBothConcentrations() {
        ObjectNode run = run("calibration", "PSB cholestane").put("level", 6);
        run.putObject("concentrations").put("PSB", 0.03);
        assertThat(refusedFields(bench)).containsExactly("concentrations");

        run.withObject("/concentrations").put("cholestane", 0.004);
        assertThat(refusedFields(bench)).isEmpty();
    }

    @Test
    void aColumnTestNeedsTheWidthsOfItsPairs() {
        bench.run("suitability", peak("POS", 40, 10).put("widthBaseMin", 0.2), peak("POO", 2, 11));

        assertThat(refusedFields(bench)).containsExactly("peaks[1].widthHalfMin");
    }

    private ObjectNode run(String role, String names) {
        return bench.run(
                        role,
                        Splitter.on(' ')
                                .splitToStream(names)
                                .map(name -> peak(name, 100))
                                .toArray(ObjectNode[]::new))
                .put("calibration", "cal")
                .put("level", 1)
                .put("sample", "C")
                .put("sampleMgPerMl", 1)
                .put("cholestaneMgPerMl", 0.004);
    }
}
