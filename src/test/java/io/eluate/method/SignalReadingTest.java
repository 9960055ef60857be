package io.eluate.method;

import static io.eluate.standards.Examples.checks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Rule;
import io.eluate.json.Json;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the procedures make of a detector's signals. Areas are Eluate's own, and so only close to those drawn. */
class SignalReadingTest {
    private static final double TARTRAZINE_MIN = 12.69;

    @ParameterizedTest
    @CsvSource({"412, 425, 60", "416, 425, 30", "425, 415, 60"})
    void aDyeIsReadInTheChannelNearestTo420NmAndOfTwoInTheShorter(int weakNm, int strongNm, double value) {
        var bench = new Bench(Bench.DYES);
        bench.calibrate("cal", "E102")
                .forEach(run -> send(run, trace(TARTRAZINE_MIN, area(run, 0)).put("wavelengthNm", 420)));
        send(
                bench.inject("J", 10),
                trace(TARTRAZINE_MIN, 300).put("wavelengthNm", weakNm),
                trace(TARTRAZINE_MIN, 600).put("wavelengthNm", strongNm));

        assertThat(bench.entry("J", "E102").determinations().get(0).value().doubleValue())
                .isCloseTo(value, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"1010, lycopene failed", "505, lutein failed"})
    void aCarotenoidCheckWithAClippedPeakMayFailButCannotPass(double luteinArea, String check) {
        var bench = new Bench(Bench.CAROTENOIDS);
        bench.calibrate("cal", "lutein", "lycopene")
                .forEach(run -> send(run, trace(4.6, area(run, 0), 12.8, area(run, 1))));
        ObjectNode signal = trace(4.6, luteinArea, 12.8, 4000);
        ArrayNode values = signal.withArray("values");
        for (int i = 0; i < values.size(); i++) {
            values.set(i, Math.min(200, values.get(i).asDouble())); // lutein's peak is 112 high at the most
        }
        send(bench.run("check").put("level", 2), signal);

        assertThat(checks(bench, Rule.CALIBRATION_STABILITY)).contains(check).doesNotContain("passed");
    }

    private static double area(ObjectNode run, int peak) {
        return run.get("peaks").get(peak).get("area").asDouble();
    }

    private static void send(ObjectNode run, ObjectNode... signals) {
        run.remove("peaks");
        run.putArray("signals").addAll(List.of(signals));
    }

    /** Sixteen minutes of slight noise, with a Gaussian of σ = 3.6 s for each time and area. */
    private static ObjectNode trace(double... timesAndAreas) {
        double[] values = new Random(1).doubles(1600, 0, 0.001).toArray();
        for (int peak = 0; peak < timesAndAreas.length; peak += 2) {
            double height = timesAndAreas[peak + 1] / (3.6 * Math.sqrt(2 * Math.PI));
            for (int i = 0; i < values.length; i++) {
                values[i] += height * Math.exp(-Math.pow((i / 100.0 - timesAndAreas[peak]) / 0.06, 2) / 2);
            }
        }
        return Json.MAPPER.valueToTree(Map.of("startMin", 0, "stepMin", 0.01, "values", values));
    }
}
