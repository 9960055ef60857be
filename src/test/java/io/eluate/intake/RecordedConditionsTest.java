package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Reason;
import io.eluate.run.Acquisition;
import io.eluate.testing.Bench;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a signal or a file says of itself counts without a gateway too. */
class RecordedConditionsTest {
    private final Bench bench = new Bench(Bench.CAROTENOIDS);

    @ParameterizedTest
    @CsvSource({"452, ", "453, CONDITIONS_DIFFER", "254, CONDITIONS_DIFFER"})
    void aSignalAtAnotherWavelengthIsHeld(int nm, Reason expected) {
        bench.calibrate("cal", "lutein")
                .forEach(run -> Traces.record(
                        run,
                        Traces.signal(4.6, run.at("/peaks/0/area").asDouble()).put("wavelengthNm", 450)));
        IntStream.range(0, 2)
                .forEach(i -> Traces.record(
                        bench.inject("J", 2), Traces.signal(4.6, 500).put("wavelengthNm", nm)));

        assertThat(bench.entry("J", "lutein").reason()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, , false", "20, , false", "10, , false", "50, , true", "50, dilution, false"})
    void aFilesDilutionThatIsNotThePreparationsIsToldOf(int stated, String overruled, boolean told) {
        ObjectNode run = bench.inject("J", 2);
        run.withArray("preparation").addObject().put("aliquotMl", 5).put("flaskMl", 50);
        Traces.attach(
                run,
                "t.csv",
                "Dilution,%d\n\nName,RT,Area\nlutein,10,500\n".formatted(stated).getBytes(UTF_8));
        run.putArray("overruled").add(overruled);

        assertThat(Traces.accepted(run).unread()).isEqualTo(told ? List.of("file.dilution") : List.of());
    }

    @Test
    void aFieldOfTheRunOverrulesItsFile() {
        ObjectNode run = bench.inject("J", 2);
        Traces.attach(
                run, "t.csv", "Injection volume,10\nStatus,Aborted\n\nName,RT,Area\nlutein,10,500\n".getBytes(UTF_8));
        assertThat(Traces.accepted(run).acquisition())
                .extracting(Acquisition::injectionUl, Acquisition::wasInterrupted)
                .containsExactly(10.0, true);

        run.put("injectionUl", 20).put("interrupted", false);
        assertThat(Traces.accepted(run).acquisition())
                .extracting(Acquisition::injectionUl, Acquisition::wasInterrupted)
                .containsExactly(20.0, false);
    }
}
