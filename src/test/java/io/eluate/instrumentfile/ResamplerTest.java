package io.eluate.instrumentfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.eluate.signal.Trace;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
    @ParameterizedTest
    @CsvSource({"2,0.00001", "10,0.001", "50,0.001", "25,0.01", "7,0.016666666666666666"})
    void roundedTimesKeepEveryPoint(double hertz, double place) throws Exception {
        double[] minutes = series(i -> Math.rint((1.2345 + i / hertz / 60) / place) * place);
        double[] values = series(Math::sin);
        assertThat(Resampler.even(minutes, values, null).values()).isEqualTo(values);
    }

    @Test
    void unevenPointsKeepTheirTimes() throws Exception {
        double[] minutes = series(i -> i < 600 ? i * 0.001 : 0.6 + (i - 600) * 0.004);
        Trace trace =
                Resampler.even(minutes, Arrays.stream(minutes).map(t -> 3 * t).toArray(), null);
        for (int i = 0; i < trace.values().length; i++) {
            assertThat(trace.values()[i]).isCloseTo(3 * trace.minutesAt(i), within(1e-9));
        }
        assertThat(trace.minutesAt(trace.values().length - 1)).isCloseTo(minutes[999], within(1e-9));
    }

    @Test
    void denseTimesCannotInflateTheGrid() throws Exception {
        double[] minutes = series(i -> i < 600 ? i * 1e-9 : (i - 599) * 0.01);
        assertThat(Resampler.even(minutes, series(i -> i), null).values()).hasSize(4000);
    }

    @Test
    void whatIsNoSignalSaysWhere() {
        assertRefused(i -> i == 7 ? 0 : i * 0.01, "backwards at point 8");
        assertRefused(i -> i == 7 ? Double.NaN : i, "no usable time at point 8");
        assertRefused(i -> i * 0.01 + (i > 100 ? 2 : 0), "gap in its signal from 1.0000 min to 3.0100 min");
        assertRefused(i -> 5, "all at 5.0000 min");
    }

    private static void assertRefused(IntToDoubleFunction time, String message) {
        assertThatThrownBy(() -> Resampler.even(series(time), series(i -> i), null))
                .hasMessageContaining(message);
    }

    private static double[] series(IntToDoubleFunction point) {
        return IntStream.range(0, 1000).mapToDouble(point).toArray();
    }
}
