package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AndiTest {
    @Test
    void theVolumeAndTheDetectorAreRead() throws Exception {
        InstrumentFile export = read(NetcdfFile.andi()
                .attribute("sample_injection_volume", "10.00")
                .attribute("detector_name", "DAD1 B, Sig=305,190")
                .bytes());

        assertThat(export.header().injectionUl()).isEqualTo(10);
        assertThat(export.channels().get(0).detector()).isEqualTo("DAD1");
    }

    @ParameterizedTest
    @CsvSource({"1,false", "1,true", "2,false", "2,true"})
    void everyLayoutReadsAlikeAndIsRefusedWhereverItIsCut(int version, boolean records) throws Exception {
        byte[] file = NetcdfFile.andi().layout(version, records).bytes();
        InstrumentFile export = read(file);
        Channel channel = export.channels().get(0);

        assertThat(export.header()).isEqualTo(new Header("Juice 7", "2026-03-02T09:15:00+03:00", null));
        assertThat(channel.wavelengthNm()).isEqualTo(254);
        assertThat(channel.trace().values()).hasSize(18);
        assertThat(channel.trace().minutesAt(8)).isCloseTo(0.05, within(1e-9));
        assertThat(channel.peaks())
                .containsExactly(
                        new TablePeak("glucose", 0.05, 10.5, 9.0, null, null, null, null, null, null),
                        new TablePeak(null, 0.1, 5, null, null, null, null, null, null, null));
        for (int length = 4; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), "is cut off at byte " + length);
        }
    }

    @ParameterizedTest
    @CsvSource({"Time-Sec,0.05", "'',0.05", "Minutes,3", "time in minutes,3", "ms,0.00005", "hours,180"})
    void timesAreSecondsUnlessTheySayOtherwise(String unit, double minutes) throws Exception {
        Channel channel = channel(NetcdfFile.andi().attribute("retention_unit", unit));
        assertThat(channel.peaks().get(0).retentionMin()).isCloseTo(minutes, within(1e-9));
        assertThat(channel.trace().minutesAt(8)).isCloseTo(minutes, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.5,4.5,7.5", "5,11,17"})
    void limitsMayBeTimesOrPointNumbers(double start, double valley, double end) throws Exception {
        Channel channel = channel(
                NetcdfFile.andi().floats("peak_start_time", start, valley).floats("peak_end_time", valley, end));
        assertThat(channel.peaks().get(0).startMin()).isCloseTo(1.5 / 60, within(1e-9));
        assertThat(channel.peaks().get(1).endMin()).isCloseTo(7.5 / 60, within(1e-9));
    }

    @Test
    void statedTimesReplaceTheInterval() throws Exception {
        double[] seconds = IntStream.range(0, 18).mapToDouble(i -> 60 + 2 * i).toArray();
        assertThat(channel(NetcdfFile.andi().floats("raw_data_retention", seconds))
                        .trace()
                        .minutesAt(15))
                .isCloseTo(1.5, within(1e-9));
    }

    @Test
    void massSpectraGiveTheirTotalIonCurrent() throws Exception {
        Channel channel = channel(
                new NetcdfFile().floats("scan_acquisition_time", 60, 63, 66).floats("total_intensity", 5, 9, 6));
        assertThat(channel.name()).isEqualTo("TIC");
        assertThat(channel.trace().startMin()).isEqualTo(1);
        assertThat(channel.trace().values()).containsExactly(5, 9, 6);
    }

    @Test
    void aTableWithNoRecordsIsNoTable() throws Exception {
        assertThat(channel(NetcdfFile.andi().layout(1, true).floats("peak_area"))
                        .peaks())
                .isNull();
    }

    @Test
    void textMayBeCyrillicInEightBitsAndADateNonsense() throws Exception {
        NetcdfFile file = NetcdfFile.andi()
                .attribute("sample_name", "Сок яблочный".getBytes(Charset.forName("windows-1251")))
                .attribute("injection_date_time_stamp", "20260231091500+0300");
        assertThat(read(file.bytes()).header()).isEqualTo(new Header("Сок яблочный", null, null));
    }

    @Test
    void whatCannotBeReadSaysWhy() {
        assertRefused("\u0089HDF\r\n\u001a\n".getBytes(ISO_8859_1), "netCDF-4");
        assertRefused(new NetcdfFile().floats("rainfall", 1).bytes(), "neither an ANDI signal");
        assertRefused(NetcdfFile.andi().floats("peak_area", 1, -9999).bytes(), "no area for peak 2");
        assertRefused(NetcdfFile.andi().floats("peak_area", 0, 5).bytes(), "an area of 0 for peak 1");
        assertRefused(NetcdfFile.andi().floats("actual_sampling_interval", 0).bytes(), "no times");
        assertRefused(
                NetcdfFile.andi()
                        .floats("ordinate_values", 1, 9.969209968386869e36, 1)
                        .bytes(),
                "point 2");
        byte[] manyRecords = NetcdfFile.andi().layout(1, true).bytes();
        assertRefused(ByteBuffer.wrap(manyRecords).putInt(4, Integer.MAX_VALUE).array(), "is cut off");
        assertThatThrownBy(() -> InstrumentFiles.read(NetcdfFile.andi().bytes(), new FileLimits(10_000, 10_000, 17)))
                .hasMessageContaining("18 values in ordinate_values; at most 17");
    }

    private static void assertRefused(byte[] file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(message);
    }

    private static Channel channel(NetcdfFile file) throws UnreadableFileException {
        return read(file.bytes()).channels().get(0);
    }

    private static InstrumentFile read(byte[] file) throws UnreadableFileException {
        return InstrumentFiles.read(file, FileLimits.DEFAULT);
    }
}
