package io.eluate.instrumentfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.signal.Trace;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RealExportsTest {
    @TestFactory
    List<DynamicTest> eachFileGivesWhatItStates() throws IOException {
        Path folder = Shared.path("instrument-files");
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("expected.jsonl"))) {
            JsonNode expected = new ObjectMapper().readTree(line);
            String file = expected.get("file").asText();
            tests.add(DynamicTest.dynamicTest(
                    file,
                    () -> check(
                            InstrumentFiles.read(Files.readAllBytes(folder.resolve(file)), FileLimits.DEFAULT),
                            expected)));
        }
        return tests;
    }

    private static void check(InstrumentFile export, JsonNode expected) {
        List<TablePeak> peaks = export.channels().stream()
                .map(Channel::peaks)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .toList();
        List<Trace> traces = export.channels().stream()
                .map(Channel::trace)
                .filter(Objects::nonNull)
                .toList();

        assertThat(peaks).hasSize(expected.get("peaks").asInt());
        if (expected.hasNonNull("largest")) {
            TablePeak largest = Collections.max(peaks, Comparator.comparingDouble(TablePeak::area));
            assertThat(largest.area()).isCloseTo(expected.at("/largest/area").asDouble(), withinPercentage(0.001));
            assertThat(largest.retentionMin())
                    .isCloseTo(expected.at("/largest/retentionMin").asDouble(), within(0.001));
        }
        if (expected.hasNonNull("points")) {
            assertThat(traces.stream().mapToInt(trace -> trace.values().length).sum())
                    .isEqualTo(expected.get("points").asInt());
        }
        if (expected.hasNonNull("endMin")) {
            assertThat(traces.stream()
                            .mapToDouble(trace -> trace.minutesAt(trace.values().length - 1))
                            .max())
                    .hasValueCloseTo(expected.get("endMin").asDouble(), within(0.02));
        }
    }
}
