package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.eluate.metrology.CalibrationFit.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationFitTest {
    @Test
    void r2IsCentredThroughTheOriginToo() { // k = 7/5; residuals −0.4 and 0.2; Σ(S − S̄)² = 2
        assertThat(CalibrationFit.throughOrigin(List.of(new Point(1, 1), new Point(2, 3)))
                        .r2())
                .isCloseTo(0.9, within(1e-14));
    }

    @Test
    void theThreeFitsDifferOnTheSamePoints() { // ΣSc = 29, Σc² = 14, ΣS² = 61; about the means (2, 13/3), k = 3/2
        List<Point> points = List.of(new Point(1, 3), new Point(2, 4), new Point(3, 6));

        assertThat(CalibrationFit.throughOrigin(points).slope()).isCloseTo(29.0 / 14, within(1e-14));
        assertThat(CalibrationFit.inverseThroughOrigin(points).slope()).isCloseTo(61.0 / 29, within(1e-14));
        assertThat(CalibrationFit.withIntercept(points).concentrationAt(13.0 / 3 + 1.5))
                .isCloseTo(3, within(1e-14));
    }

    @Test
    void areasThatAreAllTheSameExplainNothing() {
        assertThat(CalibrationFit.throughOrigin(List.of(new Point(1, 5), new Point(2, 5)))
                        .r2())
                .isZero();
    }

    @Test
    void pointsAtOneConcentrationDefineNoLine() {
        assertThat(CalibrationFit.withIntercept(List.of(new Point(1, 1), new Point(1, 3))))
                .isEqualTo(new CalibrationFit(0, 0, null, 0));
    }
}
