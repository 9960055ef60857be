package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.testing.AgilentSignal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgilentSignalTest {
    @ParameterizedTest
    @CsvSource({"30, 1", "130, 1", "179, 1", "81, 1.2", "181, 1.2"})
    void eachVersionGivesItsSignalAndItsInjection(int version, double lastSecond) throws Exception {
        InstrumentFile file = read(new AgilentSignal(version).bytes());
        Channel channel = file.channels().get(0);

        assertThat(file.header()).isEqualTo(new Header("J-1", "2026-03-02T13:00:05", "Müller"));
        assertThat(channel.trace().values()).containsExactly(-2, 5, 50_000, 50_010, 15, 4);
        assertThat(channel.trace().minutesAt(5) * 60).isCloseTo(lastSecond, within(1e-9));
        assertThat(List.of(channel.trace().unit(), channel.detector(), channel.wavelengthNm()))
                .containsExactly("mAU", "DAD1", 210.0);
    }

    @ParameterizedTest
    @CsvSource({
        "3/2/26 1:00:05 PM, 2026-03-02T13:00:05",
        "'22-DEC-98, 6:31:29', 1998-12-22T06:31:29",
        "02 Mar 26  01:00 pm, 02 Mar 26  01:00 pm"
    })
    void onlyADateInAKnownFormIsRewritten(String written, String expected) throws Exception {
        assertThat(read(new AgilentSignal(81).injection("J-1", written).bytes())
                        .header()
                        .acquired())
                .isEqualTo(expected);
    }

    @Test
    void aClosingZeroIsNoPointOnlyAfterCountsThatAreAllInFull() throws Exception {
        assertThat(values(new AgilentSignal(181).counts(-2, 4, 6).allInFull())).containsExactly(-1, 2, 3);
        assertThat(values(new AgilentSignal(181).counts(2, 4, 6))).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 81, 130, 179, 181})
    void aFileThatIsCutAnywhereIsRefused(int version) {
        byte[] whole = new AgilentSignal(version).bytes();

        for (int length = whole.length - 60; length < whole.length; length++) {
            assertRejected(Arrays.copyOf(whole, length), "is cut off");
        }
    }

    @Test
    void withNoStepInTheHeaderTheLargestCountShowsACut() throws Exception {
        byte[] whole =
                ByteBuffer.wrap(new AgilentSignal(179).bytes()).putInt(4122, 0).array();

        assertThat(read(whole).channels().get(0).trace().values()).hasSize(6);
        assertRejected(Arrays.copyOf(whole, whole.length - 4 * 8), "never reaches the largest value");
    }

    @Test
    void anOffsetIsToldOfAndAScaleIsNeeded() throws Exception {
        ByteBuffer file = ByteBuffer.wrap(new AgilentSignal(30).bytes());

        assertThat(read(file.putDouble(636, 3).array()).remarks())
                .singleElement()
                .asString()
                .contains("offset");
        assertRejected(file.putDouble(644, 0).array(), "no scale");
    }

    @Test
    void theLimitOfPointsHolds() {
        assertThatThrownBy(() -> InstrumentFiles.read(new AgilentSignal(81).bytes(), new FileLimits(9999, 9999, 5)))
                .hasMessageContaining("6 points; the limit is 5");
    }

    private static double[] values(AgilentSignal signal) throws UnreadableFileException {
        return read(signal.bytes()).channels().get(0).trace().values();
    }
}
