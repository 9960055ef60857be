package io.eluate.intake;

import static io.eluate.intake.Inputs.INTAKE;
import static io.eluate.intake.Inputs.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineScannerTest {
    /** Or one line's runs would go to two partitions, and lose their order. */
    @ParameterizedTest
    @ValueSource(strings = {"hplc", " hplc\u00A0", "\\u0068plc", "прибор И\u0306"})
    void findsTheLineThatAFullReadingDoes(String instrument) {
        String run = Inputs.SAMPLE
                .replace("hplc", instrument)
                .replaceFirst("\\{", json("{'labels':{'method':'gost-34229'},"));
        assertThat(INTAKE.lineNamedIn(run.getBytes(UTF_8)))
                .contains(Inputs.received(run).run().line());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "7",
                "{'instrument':'hplc'",
                "{'instrument':7,'method':'gost-r-53766'}",
                "{'instrument':'hplc','method':'unknown'}",
                "[{'instrument':'hplc','method':'gost-r-53766'}]",
                "{'specversion':'1.0','instrument':'hplc','method':'gost-r-53766'}"
            })
    void leavesTheUnusualToAFullReading(String input) {
        assertThat(INTAKE.lineNamedIn(json(input).getBytes(UTF_8))).isEmpty();
    }
}
