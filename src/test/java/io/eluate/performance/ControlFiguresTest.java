package io.eluate.performance;

import static io.eluate.testing.Controls.around30;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import io.eluate.method.Method;
import io.eluate.testing.Bench;
import io.eluate.testing.Controls;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ControlFiguresTest {
    private static final Method SUGARS = Bench.BUILT_IN.method(Bench.SUGARS).orElseThrow();
    private static final String CERTIFIED = "{'certified': {'glucose': 32}, 'certifiedUncertainty': 1.6}";

    private final Bench bench = new Bench(Bench.SUGARS);

    @BeforeEach
    void calibrate() {
        bench.calibrate("cal", "glucose", "fructose");
    }

    @Test
    void sixValuesGiveTheFiguresBesideTheStandards() {
        control(CERTIFIED, around30());

        ControlFigures found = only();

        assertThat(found.n()).isEqualTo(6);
        assertThat(found.mean()).isEqualByComparingTo("30");
        // √2 / 30 = 4.7140 %, against 0.84 × 16 / 2.8 = 4.8 %.
        assertThat(found.rsd().doubleValue()).isCloseTo(4.7140, within(1e-4));
        assertThat(found.methodRsd()).isEqualByComparingTo("4.8");
        assertThat(found.rsdMeets()).isTrue();
        assertThat(found.bias()).isEqualByComparingTo("-6.25");
        // u = 0.8 / 32 = 2.5 %, so U = 2 × √(22.222 + 39.063 + 22.222 / 6 + 6.25) = 16.881 %, against δ = 12 %.
        assertThat(found.expandedUncertainty().doubleValue()).isCloseTo(16.881, within(1e-3));
        assertThat(found.methodUncertainty()).isEqualByComparingTo("12");
        assertThat(found.uncertaintyMeets()).isFalse();
        assertThat(found.notes()).isEmpty();
    }

    @Test
    void anRsdExactlyOnTheStandardsMeetsIt() { // s = √(6 × 1.2² / 6) = 1.2, which is 4.8 % of 25
        control(CERTIFIED, 23.8, 23.8, 23.8, 25, 26.2, 26.2, 26.2);

        assertThat(only().rsd()).isEqualByComparingTo("4.8");
        assertThat(only().rsdMeets()).isTrue();
    }

    @Test
    void theBandIsThatOfTheCertifiedValue() { // over 50 g/L, R is 6 % and δ is 5 %
        control("{'certified': {'glucose': 51}}", 49, 50, 49, 50, 49, 50);

        assertThat(only().methodRsd()).isEqualByComparingTo("1.8");
        assertThat(only().methodUncertainty()).isEqualByComparingTo("5");
    }

    @Test
    void onlyReportedValuesCountAndTheOthersAreCounted() {
        control(CERTIFIED, 29, 30, 31, 30, 32, 0.1);
        control(CERTIFIED, 500); // above the calibration range, so it must be repeated

        ControlFigures found = only();

        assertThat(List.of(found.n(), found.notFinal(), found.outOfRange())).containsExactly(5L, 1L, 1L);
        assertThat(Arrays.asList(
                        found.mean(), found.rsd(), found.rsdMeets(), found.bias(), found.expandedUncertainty()))
                .containsOnlyNulls();
        assertThat(found.notes()).containsExactly(Note.TOO_FEW_VALUES, Note.OUT_OF_RANGE);
    }

    @Test
    void aCertifiedAnalyteThatWasNeverCalibratedIsStillListed() {
        control("{'certified': {'sucrose': 20}}", around30());

        assertThat(figures(Reviews.ALWAYS))
                .extracting(ControlFigures::analyte, ControlFigures::n, ControlFigures::notFinal, ControlFigures::notes)
                .containsExactly(
                        tuple("sucrose", 0L, 6L, List.of(Note.TOO_FEW_VALUES)),
                        tuple("glucose", 6L, 0L, List.of(Note.NO_EXPECTED_VALUE)));
    }

    @Test
    void aTargetGivesNoBiasAndNoUncertainty() {
        control("{'target': {'glucose': 32}}", around30());

        assertThat(only().rsd()).isNotNull();
        assertThat(only().bias()).isNull();
        assertThat(only().expandedUncertainty()).isNull();
        assertThat(only().notes()).containsExactly(Note.TARGET_ONLY);
    }

    @Test
    void noUncertaintyOfTheCertificateIsInvented() {
        control("{'certified': {'glucose': 32}}", around30());

        assertThat(only().bias()).isEqualByComparingTo("-6.25");
        assertThat(only().expandedUncertainty()).isNull();
        assertThat(only().notes()).containsExactly(Note.NO_CERTIFIED_UNCERTAINTY);
    }

    @Test
    void ofSeveralUncertaintiesTheLargestIsTakenOpenly() {
        control("{'certified': {'glucose': 32.0}, 'certifiedUncertainty': 1}", 29, 30, 31);
        control(CERTIFIED, 30, 32, 28);

        assertThat(only().expandedUncertainty().doubleValue()).isCloseTo(16.881, within(1e-3));
        assertThat(only().notes()).containsExactly(Note.CERTIFIED_UNCERTAINTIES_DIFFER);
    }

    @Test
    void certifiedValuesAndUnitsAreNotPooled() {
        control(CERTIFIED, 29, 30, 31);
        control("{'certified': {'glucose': 32}, 'preparation': [{'sampleG': 1, 'totalG': 10}]}", 30, 32);
        control("{'certified': {'glucose': 40}}", 40);

        assertThat(figures(Reviews.ALWAYS))
                .allMatch(it -> it.notes().contains(Note.EXPECTED_VALUES_DIFFER))
                .extracting(
                        it -> it.certified().intValue(),
                        ControlFigures::unit,
                        ControlFigures::n,
                        it -> it.notes().contains(Note.UNITS_DIFFER))
                .containsExactly(tuple(32, "g/L", 3L, true), tuple(32, "g/kg", 2L, true), tuple(40, "g/L", 1L, false));
    }

    @Test
    void bothDaysBelongToThePeriodByTheInstrumentsClock() {
        for (String time : List.of(
                "02-01T23:59:00-05:00", "02-02T00:00:00+11:00", "02-03T23:59:00-05:00", "02-04T00:00:00+11:00")) {
            Controls.move(Controls.add(bench, time, "glucose", "{'target': {'glucose': 30}}", 30), "2025-" + time);
        }

        assertThat(figures(new Period(LocalDate.of(2025, 2, 2), LocalDate.of(2025, 2, 3))))
                .extracting(ControlFigures::material)
                .containsExactly("02-02T00:00:00+11:00", "02-03T23:59:00-05:00");
    }

    private void control(String fields, double... values) {
        Controls.add(bench, "CRM", "glucose", fields, values);
    }

    private List<ControlFigures> figures(Period period) {
        return Reviews.of(bench, SUGARS, period).controls();
    }

    private ControlFigures only() {
        return Iterables.getOnlyElement(figures(Reviews.ALWAYS));
    }
}
