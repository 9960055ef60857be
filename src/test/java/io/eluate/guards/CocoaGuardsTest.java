package io.eluate.guards;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Reason;
import io.eluate.standards.CocoaExample;
import io.eluate.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example's five TAGs have an area of 7680, and its milk fat is a sixth of its fat. */
class CocoaGuardsTest {
    private final Bench bench = CocoaExample.calibrated();
    private final ObjectNode run = CocoaExample.injectWithEquivalents(bench);

    @ParameterizedTest
    @CsvSource({
        "totalTagArea, 19200, ",
        "totalTagArea, 19201, TAGS_IMPOSSIBLE",
        "totalTagArea, 3840, ",
        "totalTagArea, 3839, TAGS_IMPOSSIBLE",
        "cholestaneMgPerMl, 0.02, ",
        "cholestaneMgPerMl, 0.04, MILK_FAT_IMPOSSIBLE",
        "cholestaneMgPerMl, 4, MILK_FAT_IMPOSSIBLE"
    })
    void aFigureThatNoChocolateHasIsNoResult(String field, double value, Fault expected) {
        run.put(field, value);

        assertThat(fault("cbe-in-fat")).isEqualTo(expected);
    }

    @Test
    void aSolventPeakUnderAnotherNameIsOne() {
        run.withArray("peaks").add(Bench.peak("hexane", 500_000));

        assertThat(bench.entry("C", "cbe").reason()).isEqualTo(Reason.IMPOSSIBLE_FIGURE);
    }

    @ParameterizedTest
    @CsvSource({"5000, 1.5, FAT_IMPOSSIBLE", "100, 1, "})
    void soIsAWeighingInTwoUnits(double chocolateG, double fatG, Fault expected) {
        CocoaExample.weigh(bench, chocolateG, fatG);

        assertThat(fault("total-fat")).isEqualTo(expected);
        assertThat(bench.entry("C", "cbe").status().isFinal()).isEqualTo(expected == null);
    }

    @Test
    void anInterruptedRunHasAShortSum() {
        run.put("interrupted", true);

        assertThat(fault("cbe-in-fat")).isEqualTo(Fault.INTERRUPTED);
    }

    @Test
    void aMilkFreeFatNeedsATableThatLookedForPsb() {
        run.put("milkFree", true)
                .withArray("peaks")
                .removeIf(peak -> peak.get("name").asText().equals("PSB"));
        assertThat(fault("cbe-in-fat")).isNull();

        run.putArray("covers").add("POP");
        assertThat(bench.entry("C", "cbe-in-fat").diagnosis().message()).endsWith("has no peak of PSB.");
    }

    @Test
    void aTraceOfMilkFatIsNotRoundedToNone() { // PSB = 100 × 3 × 0.004 × 1.25 / (1000 × 1.25)
        run.get("peaks").forEach(peak -> {
            if (peak.get("name").asText().equals("PSB")) {
                ((ObjectNode) peak).put("area", 3);
            }
        });

        assertThat(bench.entry("C", "psb-in-fat").text()).isEqualTo("0.001 g/100g");
    }

    private Fault fault(String entry) {
        Diagnosis diagnosis = bench.entry("C", entry).diagnosis();
        return diagnosis == null ? null : diagnosis.fault();
    }
}
