package io.eluate.intake;

import static io.eluate.intake.Inputs.SAMPLE;
import static io.eluate.intake.Inputs.json;
import static io.eluate.intake.Inputs.received;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.testing.Bench;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConsoleRevisionTest {
    static List<String> runs() {
        ObjectNode signals = Traces.record(new Bench(Bench.SUGARS).inject("S", 10), Traces.signal(2, 5000, 8.14, 300));
        String base64 = Base64.getEncoder().encodeToString(SAMPLE.getBytes(UTF_8));
        return List.of(
                SAMPLE,
                json("{'specversion':'1.0','data':" + SAMPLE + "}"),
                json("{'specversion':'1.0','data_base64':'" + base64 + "'}"),
                signals.toString());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("runs")
    void aRunIsExcludedAndCountsAgainWithNothingElseChanged(String text) {
        AcceptedInput first = received(text);
        AcceptedInput excluded = amended(first, true, "air bubble");
        AcceptedInput restored = amended(excluded, false, "another vial");

        assertThat(excluded.run().revision()).isEqualTo(2);
        assertThat(excluded.run().excluded()).isEqualTo("air bubble");
        assertThat(restored.run().revision()).isEqualTo(3);
        assertThat(restored.run().notes()).isEqualTo("anna: another vial");
        assertThat(restored.run())
                .usingRecursiveComparison()
                .ignoringFields("revision", "notes")
                .isEqualTo(first.run());
        assertThat(rest(excluded)).isEqualTo(rest(first));
    }

    private static AcceptedInput amended(AcceptedInput latest, boolean excluded, String why) {
        return received(new String(ConsoleRevision.ofExclusion(latest, excluded, why, "anna"), UTF_8));
    }

    private static JsonNode rest(AcceptedInput received) {
        var run = (ObjectNode) ParsedInput.read(received.original(), ParsedInput.WIDEST_LIMITS, new Problems())
                .root();
        return run.without(List.of("revision", "notes", "revisedBy", "excluded"));
    }
}
