package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.peaks;
import static io.eluate.instrumentfile.TextFiles.read;
import static io.eluate.testing.NativeFiles.zip;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Iterables;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.testing.AgilentSignal;
import io.eluate.testing.NativeFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgilentFolderTest {
    private final Map<String, byte[]> files = NativeFiles.folder("");

    @ParameterizedTest
    @ValueSource(strings = {"", "001.D/", "March/001.d/", "001.D\\", "renamed/"})
    void eachSignalGetsItsTableHoweverTheFolderWasZipped(String prefix) throws Exception {
        Map<String, byte[]> zipped = NativeFiles.folder(prefix);
        zipped.put("__MACOSX/" + prefix + "._DAD1A.ch", new byte[9]);
        zipped.put(prefix + "SNAPSHOT.D/DAD1A.ch", new byte[9]);

        InstrumentFile file = read(zip(zipped));

        assertThat(file.header()).isEqualTo(new Header("J-1", "2026-03-02T13:00:05", "Müller", 10.0, 1.0, false));
        assertThat(file.channels())
                .extracting(Channel::name, Channel::detector, channel -> channel.trace() != null, TextFiles::peaks)
                .containsExactly(
                        tuple("DAD1 A, Sig=210,4", "DAD1", true, List.of("Glucose 8.14 1500.25")),
                        tuple("DAD1 B, Sig=254,4", "DAD1", false, List.of()));
        assertThat(file.channels().get(0).areaUnit()).isEqualTo("mAU*s");
        assertThat(file.remarks()).isEmpty();
    }

    @Test
    void thePrintedReportCountsBeforeTheCsvFiles() throws Exception {
        files.put("report.txt", NativeFiles.PRINTED.getBytes(UTF_16));

        InstrumentFile file = read(zip(files));

        assertThat(peaks(Iterables.getOnlyElement(file.channels()))).containsExactly("Glucose 8.14 1501.5");
        assertThat(file.remarks()).singleElement().asString().contains("only Report.TXT is read");
    }

    @Test
    void signalsWithNoTitleGoByTheirFiles() throws Exception {
        byte[] signal = new AgilentSignal(81).title("").bytes();

        assertThat(read(zip(Map.of("FID1A.CH", signal, "tcd2b.ch", signal))).channels())
                .extracting(Channel::name, Channel::detector, Channel::peaks)
                .containsExactly(tuple("FID1A", "FID1", null), tuple("tcd2b", "TCD2", null));
    }

    @Test
    void aTableOfSeveralSignalsIsTakenApart() throws Exception {
        files.put(
                "Report00.CSV",
                NativeFiles.DESCRIPTION.replace("Peak Type", "Signal").getBytes(UTF_16));
        files.put("REPORT01.CSV", "8.14,2,15,0.2,Glucose\n9.5,1,7,0.2,Fructose\n".getBytes(UTF_16));
        files.remove("REPORT02.CSV");

        assertThat(read(zip(files)).channels())
                .extracting(TextFiles::peaks)
                .containsExactly(List.of("Fructose 9.5 7.0"), List.of("Glucose 8.14 15.0"));
    }

    @Test
    void aMissingTableIsToldOf() throws Exception {
        files.remove("REPORT02.CSV");

        assertThat(read(zip(files)).remarks()).singleElement().asString().contains("no peak table for \"DAD1 B");
    }

    @Test
    void twoInjectionsAreNeverOne() throws Exception {
        Map<String, byte[]> two = NativeFiles.folder("001.D/");
        two.putAll(NativeFiles.folder("002.D/"));
        assertRejected(zip(two), "more than one injection", "002.D");

        files.put(
                "DAD1A.ch",
                new AgilentSignal(130).injection("J-1", "02-Mar-26, 13:20:05").bytes());
        assertRejected(zip(files), "a report whose time of injection is not that of \"DAD1A.ch\"");

        files.put(
                "FID2B.ch",
                new AgilentSignal(179).injection("J-2", "02-Mar-26, 13:20:05").bytes());
        assertRejected(zip(files), "two injections", "FID2B.ch");
    }

    @Test
    void aCutIsRefusedWithTheFileThatHasIt() throws Exception {
        assertRejected(Arrays.copyOf(zip(files), 300), "zip archive that is cut off");

        files.put(
                "Report00.CSV",
                NativeFiles.DESCRIPTION.replaceFirst("\"Column 5.*\n", "").getBytes(UTF_16));
        assertRejected(zip(files), "holds \"Report00.CSV\", which is cut off");

        files.put("DAD1A.ch", Arrays.copyOf(files.get("DAD1A.ch"), 6150));
        assertRejected(zip(files), "holds \"DAD1A.ch\", which is cut off");
    }

    @Test
    void theLimitsHoldForWhatIsUnzipped() throws Exception {
        files.put("DAD1B.ch", files.get("DAD1A.ch"));
        byte[] small = zip(files);

        assertThatThrownBy(() -> InstrumentFiles.read(small, new FileLimits(5000, 99_999, 99)))
                .hasMessageContaining("limit of 5000");
        assertThatThrownBy(() -> InstrumentFiles.read(small, new FileLimits(9999, 9000, 99)))
                .hasMessageContaining("limit of 9000");
        assertThatThrownBy(() -> InstrumentFiles.read(small, new FileLimits(9999, 99_999, 11)))
                .hasMessageContaining("over 11 points");
        IntStream.range(0, 200).forEach(i -> files.put(i + ".ch", new byte[0]));
        assertRejected(zip(files), "more than 200");
    }
}
