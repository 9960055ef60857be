package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsmTest {
    private static final String DATA = "'dimensions': [[30, 60, 90]], 'measures': [[1, 8, 2]]";
    private static final String CUBE = """
            'chromatogram data cube': {'label': 'UV', 'data': {%s},
             'cube-structure': {'dimensions': [{'unit': 's'}], 'measures': [{'unit': 'mAU'}]}}""".formatted(DATA);
    private static final String PEAKS = """
            'peak list': {'peak': [
             {'written name': 'глюкоза', 'retention time': {'value': 1, 'unit': 'min'}, 'peak height': null,
              'peak area': {'value': 195, 'unit': 'mAU.s'}, 'peak width at half height': {'value': 30, 'unit': 's'}},
             {'written name': 'not found', 'peak area': null}]}""";
    private static final String INJECTION = """
            {'analyst': 'AB', 'measurement aggregate document': {'measurement document': [{%s,
             'sample document': {'sample identifier': 'Juice 7'},
             'injection document': {'injection time': '2026-03-02T09:15:00+03:00'},
             'device control document': [{'detector wavelength setting': {'value': 254, 'unit': 'nm'}}],
             'processed data aggregate document': {'processed data document': [{%s}]}}]}}""".formatted(CUBE, PEAKS);
    private static final TablePeak GLUCOSE =
            new TablePeak("глюкоза", 1.0, 195, null, 0.5, null, null, null, null, null);

    /** Simulated. */
    static final String FILE = file(INJECTION);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void readsAMeasurementInAnyEncoding(String encoding) throws Exception {
        InstrumentFile export = InstrumentFiles.read(FILE.getBytes(Charset.forName(encoding)), FileLimits.DEFAULT);
        assertThat(export.header()).isEqualTo(new Header("Juice 7", "2026-03-02T09:15:00+03:00", "AB"));
        assertThat(export.channels().get(0).wavelengthNm()).isEqualTo(254);
        assertOneChannel(export);
    }

    @Test
    void peaksMayStandInOrBesideTheMeasurement() throws Exception {
        assertOneChannel(read(file("{'measurement document': {%s, %s}}".formatted(CUBE, PEAKS))));
        assertOneChannel(
                read(file("{'measurement document': {%s}, 'analyte document': [{%s}]}".formatted(CUBE, PEAKS))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'dimensions': [{'start': 30, 'incr': 30, 'length': 3}], 'measures': [[1, 8, 2]]",
                "'points': [[30, 1], [60, 8], [90, 2]]",
                "'dimensions': [[0, 30, 60, 90, 120]], 'measures': [[null, 1, 8, 2, NaN]]"
            })
    void aCubeMayBeWrittenOtherwise(String data) throws Exception {
        assertOneChannel(read(file(INJECTION.replace(DATA, data))));
    }

    @Test
    void severalInjectionsAreChannelsOfTheirOwnAndShareOnlyWhatIsCommon() throws Exception {
        InstrumentFile export =
                read(file(String.join(",", INJECTION, INJECTION, INJECTION.replace("Juice 7", "Juice 8"))));
        assertThat(export.channels())
                .extracting(Channel::name)
                .containsExactly("Juice 7: UV", "Juice 7: UV (2)", "Juice 8: UV");
        assertThat(export.header().sampleName()).isNull();
        assertThat(export.header().operator()).isEqualTo("AB");
    }

    @Test
    void isRefusedWhereverItIsCut() {
        for (int length = 2; length < FILE.length(); length++) {
            assertRefused(FILE.substring(0, length), "is cut off at line");
        }
    }

    @Test
    void whatCannotBeReadSaysWhy() {
        assertRefused("{\"runId\": 1}", "neither an Allotrope");
        assertRefused(FILE.replace("[1, 8, 2]", "[1, null, 2]"), "no usable value at point 2");
        assertRefused(FILE.replace("[1, 8, 2]", "[1, 8]"), "2 values but 3 times");
        assertRefused(FILE.replace("[1, 8, 2]", "[1; 8, 2]"), "is not valid JSON at line 1");
        assertRefused(FILE.replace("\"min\"", "\"mL\""), "retention time of peak 1 in 'mL'");
        assertRefused(
                FILE.replace("\"peak area\": null", "\"peak analyte amount\": {\"value\": 1.5}"),
                "an amount but no area for peak 2");
        assertRefused("{\"a\":".repeat(100), "nested");
        assertRefused("{\"a\":[" + "{},".repeat(500_000), "over 500000 fields");
        assertThatThrownBy(() -> InstrumentFiles.read(FILE.getBytes(UTF_8), new FileLimits(10_000, 10_000, 2)))
                .hasMessageContaining("over 2 points");
    }

    private static void assertOneChannel(InstrumentFile export) {
        assertThat(export.channels()).singleElement().satisfies(channel -> {
            assertThat(channel.peaks()).containsExactly(GLUCOSE);
            assertThat(channel.areaUnit()).isEqualTo("mAU.s");
            assertThat(channel.trace().values()).containsExactly(1, 8, 2);
            assertThat(channel.trace().minutesAt(1)).isCloseTo(1, within(1e-9));
        });
    }

    private static void assertRefused(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(message);
    }

    private static String file(String injections) {
        return "{'liquid chromatography aggregate document': {'liquid chromatography document': [%s]}}"
                .formatted(injections)
                .replace('\'', '"');
    }

    private static InstrumentFile read(String file) throws UnreadableFileException {
        return InstrumentFiles.read(file.getBytes(UTF_8), FileLimits.DEFAULT);
    }
}
