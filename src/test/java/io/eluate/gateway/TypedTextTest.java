package io.eluate.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.run.Step;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5/100|20",
                "2,5 мл / 50 мл|20",
                "5 to 10|2",
                "5 в 10|2",
                "1,25 g/25 g|20",
                "X20|20",
                "20х|20",
                "2,5|2.5",
                "1+19|20",
                "5/100; 1/10|200",
                "5/100, 1/10|200",
                "Без разбавления|1",
                "x20000|20000",
                "в 5 раз|5"
            })
    void preparations(String cell, double dilution) throws UnusableInputException {
        assertThat(Step.dilution(Preparations.read(cell, null))).isEqualTo(dilution);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05.окт",
                "5-Oct",
                "May-50",
                "10/5/2026",
                "2026-10-05",
                "05.10",
                "46300",
                "01:20:00",
                "1:20 AM",
                "0,0556"
            })
    void aSpreadsheetsDamageIsNamed(String cell) {
        assertThatThrownBy(() -> Preparations.read(cell, DilutionRatio.TOTAL))
                .hasMessageContaining("looks like a date");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1:20|--ratio",
                "1,000|thousands",
                "2, 5|decimal comma",
                "5/12, 5|decimal comma",
                "1, 25 g/25 g|decimal comma",
                "1 g/25 mL|mixes",
                "as usual|not a preparation",
                ";|not a preparation"
            })
    void aPreparationIsNeverGuessed(String cell, String cause) {
        assertThatThrownBy(() -> Preparations.read(cell, null)).hasMessageContaining(cause);
    }

    @Test
    void aRatioMeansWhatTheLaboratorySays() throws UnusableInputException {
        assertThat(Step.dilution(Preparations.read("1:20", DilutionRatio.TOTAL)))
                .isEqualTo(20);
        assertThat(Step.dilution(Preparations.read("1:20", DilutionRatio.SOLVENT)))
                .isEqualTo(21);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "02/08/2023 16:39:44|DMY|2023-08-02T16:39:44+02:00",
                "2/8/2023 12:39:44 AM|MDY|2023-02-08T00:39:44+01:00",
                "8/2/2023 4:39:44 PM CEST|MDY|2023-08-02T16:39:44+02:00",
                "30.08.2024 10:36||2024-08-30T10:36+02:00",
                "02-Oct-23, 16:39:44||2023-10-02T16:39:44+02:00",
                "2 августа 2023 г. 16:39||2023-08-02T16:39+02:00",
                "2023-10-29T02:30:00.5+01:00|DMY|2023-10-29T02:30+01:00",
                "2023-08-02T16:39:44Z||2023-08-02T16:39:44Z",
                "2026/3/17 下午 03:24:10||2026-03-17T15:24:10+01:00",
                "2026/3/17 上午 12:24:10||2026-03-17T00:24:10+01:00",
                "2026年3月17日 午後3:24||2026-03-17T15:24+01:00",
                "2026-03-17 오후 3:24:10||2026-03-17T15:24:10+01:00",
                "2026-03-17 3:24 下午||2026-03-17T15:24+01:00",
                "2026-03-17 PM 03:24||2026-03-17T15:24+01:00",
                "17/03/2026 3:24 p. m.|DMY|2026-03-17T15:24+01:00",
                "17/03/2026 3:24 μ.μ.|DMY|2026-03-17T15:24+01:00",
                "17/03/2026 3:24 CH|DMY|2026-03-17T15:24+01:00",
                "Tuesday, March 17, 2026 3:24:10 PM CET||2026-03-17T15:24:10+01:00",
                "2026-03-17 09:05:00 UTC-6||2026-03-17T09:05-06:00",
                "2026-03-17 09:05:00 EST -05:00||2026-03-17T09:05-05:00"
            })
    void times(String written, InstrumentClock.Order order, OffsetDateTime time) throws UnusableInputException {
        assertThat(new InstrumentClock(BERLIN, order).read(written)).hasToString(time.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "02/08/2023 16:39|Europe/Berlin||--date-order",
                "30/08/2023 16:39|Europe/Berlin|MDY|--date-order mdy",
                "2023-08-02 16:39|||--time-zone",
                "2023-03-26 02:30|Europe/Berlin||never came",
                "2023-10-29 02:30|Europe/Berlin||came twice",
                "2023-10-29|Europe/Berlin||not a date with a time",
                "2026-03-17 iltapäivä 3:24|Europe/Berlin||the word 'iltapäivä'",
                "2026-03-17 3:24 ptg|Europe/Berlin||the word 'ptg'",
                "2026-03-17 3:24 PST|Europe/Berlin||another zone",
                "2026-03-17 15:24 AM|Europe/Berlin||before and after noon"
            })
    void aTimeIsNeverGuessed(String written, ZoneId zone, InstrumentClock.Order order, String cause) {
        assertThatThrownBy(() -> new InstrumentClock(zone, order).read(written)).hasMessageContaining(cause);
    }

    @Test
    void aZonesNameConfirmsAPlainOffset() throws UnusableInputException {
        assertThat(new InstrumentClock(ZoneId.of("+03:00"), null).read("2026-03-17 09:05 MSK"))
                .hasToString("2026-03-17T09:05+03:00");
    }
}
