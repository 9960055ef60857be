package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BenchtopReaderTest {
    private static final String FILE = """
            Benchtop report
            Sample;Juice 7
            Peaks;2
            glucose;8,5;1234,5
            fructose;9,5;99,5
            """;

    @Test
    void readsTheSampleAndItsPeaks() throws UnreadableFileException {
        InstrumentFile file = BenchtopReader.read(sheet(FILE));

        assertThat(file.header().sampleName()).isEqualTo("Juice 7");
        assertThat(TextFiles.peaks(file.channels().get(0))).containsExactly("glucose 8.5 1234.5", "fructose 9.5 99.5");
    }

    @Test
    void recognisesOnlyItsOwnFiles() throws UnreadableFileException {
        assertThat(BenchtopReader.recognises(sheet(FILE))).isTrue();
        assertThat(BenchtopReader.recognises(sheet("Name;Area\nBenchtop report;12\n")))
                .isFalse();
    }

    @Test
    void refusesAFileThatIsCutOff() {
        assertThatThrownBy(() -> BenchtopReader.read(sheet(FILE.replace("fructose;9,5;99,5\n", ""))))
                .hasMessage("is cut off or corrupt at line 4: the table at line 3 has 1 rows and declares 2");
        assertThatThrownBy(() -> BenchtopReader.read(sheet(FILE.replace(";99,5", ""))))
                .hasMessage("is cut off or corrupt at line 5: the row is incomplete");
    }

    private static Sheet sheet(String text) throws UnreadableFileException {
        return SheetFiles.read(text.getBytes(UTF_8), FileLimits.DEFAULT).get(0);
    }
}
