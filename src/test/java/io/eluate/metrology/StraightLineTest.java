package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.eluate.metrology.StraightLine.Point;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StraightLineTest {
    private static final double TWELVE_DIGITS = 1e-10; // in %

    @Test
    void reproducesNorris() throws IOException { // NIST StRD, certified values
        StraightLine line = StraightLine.withIntercept(nist("Norris.dat"));
        assertThat(line.slope()).isCloseTo(1.00211681802045, withinPercentage(TWELVE_DIGITS));
        assertThat(line.intercept()).isCloseTo(-0.262323073774029, withinPercentage(TWELVE_DIGITS));
        assertThat(line.r2()).isCloseTo(0.999993745883712, withinPercentage(TWELVE_DIGITS));
    }

    @ParameterizedTest
    @CsvSource({"NoInt1.dat, 2.07438016528926", "NoInt2.dat, 0.727272727272727"}) // NIST StRD
    void reproducesTheLinesThroughTheOrigin(String file, double slope) throws IOException {
        List<Point> points = nist(file);
        List<Point> swapped = points.stream()
                .map(point -> new Point(/* concentration= */ point.area(), /* area= */ point.concentration()))
                .toList();
        assertThat(StraightLine.throughOrigin(points).slope()).isCloseTo(slope, withinPercentage(TWELVE_DIGITS));
        assertThat(1 / StraightLine.inverseThroughOrigin(swapped).slope())
                .isCloseTo(slope, withinPercentage(TWELVE_DIGITS));
    }

    @Test
    void r2IsCentredThroughTheOriginToo() { // k = 7/5; residuals −0.4 and 0.2; Σ(S − S̄)² = 2
        assertThat(StraightLine.throughOrigin(List.of(new Point(1, 1), new Point(2, 3)))
                        .r2())
                .isCloseTo(0.9, within(1e-14));
    }

    @Test
    void pointsAtOneConcentrationDefineNoLine() {
        assertThat(StraightLine.withIntercept(List.of(new Point(1, 1), new Point(1, 3))))
                .isEqualTo(new StraightLine(0, 0, 0));
    }

    private static List<Point> nist(String file) throws IOException {
        return Files.readAllLines(Shared.path("reference/" + file)).stream()
                .skip(60)
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s+", -1))
                .map(yx -> new Point(Double.parseDouble(yx[1]), Double.parseDouble(yx[0])))
                .toList();
    }
}
