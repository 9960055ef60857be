package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.testing.Lcd;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LcdTest {
    @Test
    void theChannelInUseHasItsSignalAndItsPeaks() throws Exception {
        InstrumentFile file = read(new Lcd().bytes());
        Channel channel = Iterables.getOnlyElement(file.channels());

        assertThat(file.header()).isEqualTo(new Header("Сок 1", "2026-03-02T10:00:05Z", "Admin", 10.0, 1.0, false));
        assertThat(List.of(
                        channel.name(),
                        channel.detector(),
                        channel.wavelengthNm(),
                        channel.trace().unit()))
                .containsExactly("Detector B-Ch1", "Detector B", 210.0, "mV");
        assertThat(channel.trace().values())
                .containsExactly(
                        IntStream.range(-1, Lcd.POINTS)
                                .mapToDouble(i -> Lcd.count(Math.max(0, i)) / 500.0)
                                .toArray(),
                        within(1e-9));
        assertThat(channel.trace().minutesAt(Lcd.POINTS)).isCloseTo(2.51, within(1e-9));
        assertThat(channel.peaks())
                .extracting(
                        TablePeak::name, TablePeak::retentionMin, TablePeak::area, TablePeak::height, TablePeak::endMin)
                .containsExactly(tuple(null, 0.5, 100.0, 0.0, 0.0), tuple("Glucose", 1.5, 1500.0, 70.0, 1.6));
        assertThat(file.remarks()).isEmpty();
    }

    @Test
    void whatIsNotReadIsToldOf() throws Exception {
        byte[] file = new Lcd()
                .with("PDA 3D Raw Data/3D Raw Data", none -> new byte[9])
                .with("LSS Data Processing/PT-PDA.1", none -> number(4, 1).apply(new byte[812]))
                .bytes();

        assertThat(read(file).remarks())
                .satisfiesExactly(
                        remark -> assertThat(remark).contains("diode-array"),
                        remark -> assertThat(remark).contains("PT-PDA.1"));
    }

    @Test
    void aFileOrAStreamThatIsCutIsRefused() throws Exception {
        byte[] whole = new Lcd().with("Audit Trail", none -> new byte[9000]).bytes();

        for (int lost : List.of(1, 512, 5000)) {
            assertRejected(Arrays.copyOf(whole, whole.length - lost), "cut off");
        }
        assertRejected(
                new Lcd()
                        .with(Lcd.SIGNAL, all -> Arrays.copyOf(all, all.length - 1))
                        .bytes(),
                "Chromatogram Ch2");
        assertRejected(new Lcd().with(Lcd.SIGNAL, number(8, Lcd.POINTS - 1)).bytes(), "Chromatogram Ch2");
        assertRejected(new Lcd().with(Lcd.COMPOUNDS, all -> new byte[0]).bytes(), "corrupt", "PT-LC.1.1.DET.2");
    }

    @Test
    void aHugeCountIsRefusedBeforeAnythingIsAllocated() throws Exception {
        assertRejected(
                new Lcd().with(Lcd.SIGNAL, number(8, Integer.MAX_VALUE)).bytes(), "2147483648 points; the limit");
        assertRejected(new Lcd().with(Lcd.PEAKS, number(4, -1)).bytes(), "corrupt");
    }

    @Test
    void anotherLayoutIsNamedAsAnotherVersion() throws Exception {
        assertRejected(
                new Lcd()
                        .with(Lcd.PEAKS, all -> Arrays.copyOf(all, all.length + 16))
                        .bytes(),
                "version (5.97)",
                "ASCII");
        assertRejected(new Lcd().with(Lcd.SIGNAL, number(0, 7)).bytes(), "version (5.97)", "Chromatogram Ch2");
        assertRejected(new Lcd().with(Lcd.TRACES, all -> new byte[0]).bytes(), "version (5.97)");
    }

    private static UnaryOperator<byte[]> number(int at, int value) {
        return stream -> ByteBuffer.wrap(stream)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
    }
}
