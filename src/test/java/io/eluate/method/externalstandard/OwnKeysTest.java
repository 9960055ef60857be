package io.eluate.method.externalstandard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.testing.OwnMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes in the keys that only a laboratory's own method has. */
class OwnKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            acetate | {id: acetate, name: x, concentration: 2} | is 'acetate', as is another compound's
            a | {id: a, name: x, concentration: 2}, {id: a, name: y, concentration: 2} | is 'a', as is another compound's
            a | {id: a, name: x, concentration: 2}, {id: b, name: y, concentration: 2} | is 'b', which no analyte names
            b | {id: a, name: x, concentration: 2} | is 'b', which is no id under internalStandards
            a | {id: a, name: x, concentration: 2, retentionMin: [3, 4]} | lists several times; expected one
            a | {id: a, name: x, concentration: 2, recovery: {from: 0.7, to: 1.3}} | from must be under 100 and to over it
            a | {id: a, name: x, concentration: 2, recovery: {from: 100, to: 130}} | from must be under 100 and to over it
            """)
    void anInternalStandardIsOneCompoundThatAnAnalyteNames(String named, String standards, String complaint) {
        var method =
                new OwnMethod().lactate("internalStandard: " + named).with("internalStandards: [" + standards + "]");

        assertThatThrownBy(method::catalog).hasMessageContaining(complaint);
    }

    @Test
    void anAnalyteCannotNameAnInternalStandardWhereThereAreNone() {
        assertThatThrownBy(new OwnMethod().lactate("internalStandard: a")::catalog)
                .hasMessageContaining("is 'a', which is no id under internalStandards");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit: line, coversHoursBefore: -1 | coversHoursBefore must be from 0 to
            fit: line, coversHoursBefore: 100000 | coversHoursBefore must be from 0 to
            fit: area-on-concentration, weight: 1/x | weight applies only to the fits line and quadratic
            fit: area-on-concentration, throughOrigin: false | throughOrigin applies only to the fits line and quadratic
            """)
    void aCalibrationKeyThatCannotApplyIsRefused(String keys, String complaint) {
        assertThatThrownBy(new OwnMethod().calibration(keys + ", minR2: 0.99")::catalog)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit: line, coversHoursBefore: 0",
                "fit: area-on-concentration, weight: none",
                "fit: area-on-concentration, throughOrigin: true"
            })
    void oneThatSaysWhatHoldsAnywayIsTaken(String keys) {
        assertThat(new OwnMethod().calibration(keys + ", minR2: 0.99").catalog().method(OwnMethod.ID))
                .isPresent();
    }

    @Test
    void aKeyThatNeedsAnotherIsRefusedWithoutIt() {
        assertThatThrownBy(new OwnMethod().result("decimals: 2, replicates: new-pair, atLeast: 2")::catalog)
                .hasMessageContaining("atLeast applies only to replicates: mean");
        assertThatThrownBy(new OwnMethod().lactate("rangeByMass: {from: 1, to: 9}")::catalog)
                .hasMessageContaining("rangeByMass applies only where result.byMass is given");
    }
}
