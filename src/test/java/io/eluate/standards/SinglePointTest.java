package io.eluate.standards;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.measure;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Flag;
import io.eluate.fact.ResultEntry;
import io.eluate.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GOST R 53766, 8 (5): a sugar read against one level alone. */
class SinglePointTest {
    @ParameterizedTest
    @CsvSource({
        // The levels 0.5, 1, 4 and 16 gave 48, 102, 400 and 1600. area × level / its area × 20:
        "74, 15.417",
        "76, 14.902",
        "250, 49.020",
        "252, 50.400"
    })
    void theLevelNearestInAreaIsUsed(double area, String singlePoint) {
        Bench bench = withLowLevelsAt(48, 102);
        bench.inject("J", 20, peak("glucose", area));

        assertThat(Bench.reading(bench.entry("J", "glucose").determinations().get(0))
                        .singlePoint())
                .isEqualTo(singlePoint);
    }

    @ParameterizedTest
    @CsvSource({"56, false", "56.01, true", "44, false", "43.99, true"})
    void itMayDifferFromTheResultByDelta(double singlePoint, boolean flagged) { // 12 % of 50
        // Level 1 g/L makes up for level 0.5, so that the slope stays 100.
        double lowest = 2500 / singlePoint;
        Bench bench = withLowLevelsAt(lowest, 100 + (50 - lowest) / 2);
        measure(bench, "J", "glucose", 100, 50, 50);

        ResultEntry entry = bench.entry("J", "glucose");
        assertThat(entry.value()).isEqualTo("50.00");
        assertThat(entry.flags().contains(Flag.SINGLE_POINT_DIFFERS)).isEqualTo(flagged);
    }

    @Test
    void theOtherStandardsHaveNone() {
        Bench bench = calibrated("nitrate");
        bench.determine("J", "nitrate", 50, 50);

        assertThat(bench.entry("J", "nitrate").determinations())
                .extracting(it -> Bench.reading(it).singlePoint())
                .containsOnlyNulls();
    }

    private static Bench withLowLevelsAt(double half, double one) {
        var bench = new Bench(Bench.SUGARS);
        List<ObjectNode> standards = bench.calibrate("cal", "glucose");
        standards.get(1).withObject("/peaks/0").put("area", half);
        standards.get(2).withObject("/peaks/0").put("area", one);
        return bench;
    }
}
