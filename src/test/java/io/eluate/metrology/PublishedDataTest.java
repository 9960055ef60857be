package io.eluate.metrology;

import static io.eluate.metrology.ShewhartChartTest.signalled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.eluate.metrology.CalibrationFit.Point;
import io.eluate.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against published figures, which are not part of the repository. */
class PublishedDataTest {
    private static final double TWELVE_DIGITS = 1e-10; // in %

    @Test
    void reproducesNorris() throws IOException { // NIST StRD, certified values
        CalibrationFit line = CalibrationFit.withIntercept(nist("Norris.dat"));
        assertThat(line.slope()).isCloseTo(1.00211681802045, withinPercentage(TWELVE_DIGITS));
        assertThat(line.intercept()).isCloseTo(-0.262323073774029, withinPercentage(TWELVE_DIGITS));
        assertThat(line.r2()).isCloseTo(0.999993745883712, withinPercentage(TWELVE_DIGITS));
    }

    @ParameterizedTest
    @CsvSource({"NoInt1.dat, 2.07438016528926", "NoInt2.dat, 0.727272727272727"}) // NIST StRD
    void reproducesTheLinesThroughTheOrigin(String file, double slope) throws IOException {
        List<Point> points = nist(file);
        List<Point> swapped = points.stream()
                .map(point -> new Point(/* concentration= */ point.response(), /* response= */ point.concentration()))
                .toList();
        assertThat(CalibrationFit.throughOrigin(points).slope()).isCloseTo(slope, withinPercentage(TWELVE_DIGITS));
        assertThat(1 / CalibrationFit.inverseThroughOrigin(swapped).slope())
                .isCloseTo(slope, withinPercentage(TWELVE_DIGITS));
    }

    @Test
    void reproducesPontius() throws IOException { // NIST StRD, certified values
        CalibrationFit curve = CalibrationFit.polynomial(table("pontius.csv"), 2, false, Weighting.NONE);
        assertThat(curve.intercept()).isCloseTo(6.73565789473684e-4, withinPercentage(100 * TWELVE_DIGITS));
        assertThat(curve.slope()).isCloseTo(7.32059160401003e-7, withinPercentage(TWELVE_DIGITS));
        assertThat(curve.curvature()).isCloseTo(-3.16081871345029e-15, withinPercentage(TWELVE_DIGITS));
        assertThat(curve.r2()).isCloseTo(0.999999900178537, withinPercentage(TWELVE_DIGITS));
    }

    @ParameterizedTest
    @CsvSource({"INVERSE, 12.554235, 1.5414489", "INVERSE_SQUARE, 13.654264, 1.4916516"
    }) // Rocke and Lorenzato's data, fitted by NumPy
    void reproducesToluene(Weighting weighting, double intercept, double slope) throws IOException {
        CalibrationFit line = CalibrationFit.polynomial(table("toluene.csv"), 1, false, weighting);
        assertThat(line.intercept()).isCloseTo(intercept, within(5e-7));
        assertThat(line.slope()).isCloseTo(slope, within(5e-8));
    }

    @Test
    void reproducesTheLimitsOfDin32645() throws IOException {
        CalibrationLimits limits = CalibrationLimits.of(table("din32645.csv")).orElseThrow();
        assertThat(limits.criticalValue()).isCloseTo(0.0698, within(5e-5));
        assertThat(limits.detectionLimit()).isCloseTo(0.14, within(5e-3));
        assertThat(limits.quantificationLimit()).isCloseTo(0.212, within(5e-4));
    }

    @Test
    void reproducesTheNickelRangeChart() throws IOException { // ISO 5725-6, 6.2.2
        var sigma = new BigDecimal("0.0375");
        ChartKind.Lines lines = ChartKind.RANGE.lines();
        assertThat(Stream.of(lines.centre(), lines.warning(), lines.action())
                        .map(line -> Decimals.round(line.multiply(sigma), 4).toString()))
                .containsExactly("0.0423", "0.1063", "0.1382");

        List<BigDecimal> points = Files.readAllLines(Shared.path("reference/nickel_range_chart.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(row -> Decimals.divide(
                        new BigDecimal(row[1]).subtract(new BigDecimal(row[2])).abs(), sigma))
                .toList();
        assertThat(IntStream.rangeClosed(1, 30).filter(day -> Decimals.above(points.get(day - 1), lines.warning())))
                .containsExactly(2, 13, 14, 21);
        assertThat(signalled(ChartKind.RANGE, points, ChartRule.ACTION_LIMIT)).containsExactly(21);
        assertThat(signalled(ChartKind.RANGE, points, ChartRule.TWO_OF_THREE)).containsExactly(14);
    }

    private static List<Point> nist(String file) throws IOException {
        return Files.readAllLines(Shared.path("reference/" + file)).stream()
                .skip(60)
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s+", -1))
                .map(yx -> new Point(Double.parseDouble(yx[1]), Double.parseDouble(yx[0])))
                .toList();
    }

    private static List<Point> table(String file) throws IOException {
        return Files.readAllLines(Shared.path("reference/" + file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(xy -> new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                .toList();
    }
}
