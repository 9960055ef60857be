package io.eluate.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.eluate.metrology.CalibrationFit.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationLimitsTest {
    /** Residuals of +e, −e, −e, +e about y = 100·x, at x = 1 to 4: s = e·√2, x̄ = 2.5 and Q = 5. */
    private static CalibrationLimits scatteredBy(double e) {
        return CalibrationLimits.of(List.of(
                        new Point(1, 100 + e), new Point(2, 200 - e), new Point(3, 300 - e), new Point(4, 400 + e)))
                .orElseThrow();
    }

    @Test
    void followFromTheScatter() { // On 2 degrees of freedom, t(0.99) = 6.96456 and t(0.995) = 9.92484.
        CalibrationLimits limits = scatteredBy(1);
        double x = limits.quantificationLimit();

        assertThat(limits.criticalValue()).isCloseTo(Math.sqrt(2) / 100 * 6.96456 * Math.sqrt(2.5), within(1e-6));
        assertThat(limits.detectionLimit()).isEqualTo(2 * limits.criticalValue());
        assertThat(x)
                .isCloseTo(3 * Math.sqrt(2) / 100 * 9.92484 * Math.sqrt(1.25 + Math.pow(x - 2.5, 2) / 5), within(1e-6));
    }

    @Test
    void aWideScatterLeavesNoQuantificationLimit() {
        assertThat(scatteredBy(20).quantificationLimit()).isNull();
    }

    @Test
    void aPerfectLineHasLimitsOfZero() {
        assertThat(scatteredBy(0)).isEqualTo(new CalibrationLimits(0, 0, 0.0));
    }

    @Test
    void aFallingLineHasNone() {
        assertThat(CalibrationLimits.of(List.of(new Point(1, 3), new Point(2, 2), new Point(3, 1.5))))
                .isEmpty();
    }
}
