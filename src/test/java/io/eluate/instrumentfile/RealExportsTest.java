package io.eluate.instrumentfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.MoreFiles;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.signal.Trace;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RealExportsTest {
    @TestFactory
    List<DynamicTest> eachFileGivesWhatItStates() throws IOException {
        return testsOf(Shared.path("instrument-files"));
    }

    @TestFactory
    List<DynamicTest> eachNativeFileGivesWhatItStates() throws IOException {
        return testsOf(Shared.path("native-files"));
    }

    @Test
    void anLcdFileGivesWhatItsExportDoes() throws Exception {
        InstrumentFile own = TextFiles.read(Files.readAllBytes(Shared.path("native-files/shimadzu/standard-3ch.lcd")));
        InstrumentFile export =
                TextFiles.read(Files.readAllBytes(Shared.path("instrument-files/shimadzu/glucose-a/STD_25.txt")));

        assertThat(own.header().withAcquired("")).isEqualTo(export.header().withAcquired(""));
        assertThat(own.channels())
                .usingRecursiveComparison()
                .ignoringFields("wavelengthNm", "peaks.widthBaseMin", "trace.values")
                .withComparatorForType(new DoubleComparator(0.00051), Double.class)
                .isEqualTo(export.channels());
        assertThat(own.channels().get(2).trace().values())
                .containsExactly(export.channels().get(2).trace().values(), within(0.0011));
    }

    /** The times come from the header, so a signal that was read short would have every peak late. */
    @Test
    void noNativeFileIsReadShort() throws IOException {
        for (String folder : List.of("agilent", "shimadzu")) {
            for (Path file : MoreFiles.listFiles(Shared.path("native-files/" + folder))) {
                if (Files.isRegularFile(file)) {
                    byte[] whole = Files.readAllBytes(file);
                    TextFiles.assertRejected(Arrays.copyOf(whole, whole.length / 8 * 7 / 8 * 8), "cut off");
                }
            }
        }
    }

    private static List<DynamicTest> testsOf(Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("expected.jsonl"))) {
            JsonNode expected = new ObjectMapper().readTree(line);
            String file = expected.get("file").asText();
            tests.add(DynamicTest.dynamicTest(
                    file,
                    () -> check(
                            InstrumentFiles.readAll(Files.readAllBytes(folder.resolve(file)), FileLimits.DEFAULT),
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
