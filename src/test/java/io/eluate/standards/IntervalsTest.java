package io.eluate.standards;

import static io.eluate.standards.Examples.calibrated;
import static io.eluate.standards.Examples.numbers;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Flag;
import io.eluate.fact.Status;
import io.eluate.testing.Bench;
import io.eluate.testing.Settings;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a column test or a stability check falls due. */
class IntervalsTest {
    @ParameterizedTest
    @CsvSource({
        // GOST 33277, 8.1, and GOST 34229, annex А: 14 days. Anions are tested after maintenance only.
        "beta-carotene, 336, 0, false", "beta-carotene, 336, 1, true",
        "E102, 336, 0, false", "E102, 336, 1, true",
        "chloride, 700, 0, false"
    })
    void aColumnTestLastsTwoWeeks(String analyte, int hours, int seconds, boolean overdue) {
        Bench bench = calibrated(analyte);
        ObjectNode sharp = peak(analyte, 100, 10)
                .put("widthHalfMin", 0.1)
                .put("leftTenthMin", 0.1)
                .put("rightTenthMin", 0.1);
        ObjectNode partner = peak("lutein", 100, 5).put("widthHalfMin", 0.1);
        bench.run("suitability", sharp, partner).put("deadTimeMin", 1);

        assertThat(flagsOfAPairEnding(bench, analyte, Duration.ofHours(hours).plusSeconds(seconds))
                        .contains(Flag.SUITABILITY_OVERDUE))
                .isEqualTo(overdue);
    }

    @ParameterizedTest
    @CsvSource({"glucose, false", "nitrate, true", "E102, true", "lutein, true"})
    void anUntestedColumnIsOverdueExceptForSugars(String analyte, boolean overdue) {
        assertThat(flagsOfAPairEnding(calibrated(analyte), analyte, Duration.ofHours(1))
                        .contains(Flag.SUITABILITY_OVERDUE))
                .isEqualTo(overdue);
    }

    @ParameterizedTest
    @CsvSource({"lutein, 0, false", "lutein, 1, true", "glucose, 1, false", "nitrate, 1, false", "E102, 1, false"})
    void passedChecksVouchForCarotenoidsFor24HoursFromTheEarlierOfTwoLevels(
            String analyte, int seconds, boolean overdue) {
        Bench bench = calibrated(analyte); // GOST 33277, 8.3: each series
        bench.solution("check", 3, 1, analyte);
        bench.solution("check", 4, 1, analyte);

        Duration afterTheSecond = Duration.ofHours(24).minusMinutes(10).plusSeconds(seconds);
        assertThat(flagsOfAPairEnding(bench, analyte, afterTheSecond).contains(Flag.CHECK_OVERDUE))
                .isEqualTo(overdue);
    }

    @ParameterizedTest
    @CsvSource({"4 5, false", "5 3, true", "3 4, true"})
    void underALaboratorysIntervalDyesAreCheckedAtLevels4And5(String levels, boolean overdue) { // GOST 34229, 6.6

        var bench = new Bench(Settings.of(Bench.DYES, "checkEveryHours: 8"), Bench.DYES);
        bench.calibrate("cal", "E102");
        bench.pause(Duration.ofHours(9));
        Arrays.stream(numbers(levels)).forEach(level -> bench.solution("check", (int) level, 1, "E102"));

        assertThat(flagsOfAPairEnding(bench, "E102", Duration.ofHours(1)).contains(Flag.CHECK_OVERDUE))
                .isEqualTo(overdue);
    }

    /** The pair's second injection comes this long after the line's last run. */
    private static List<Flag> flagsOfAPairEnding(Bench bench, String analyte, Duration afterLastRun) {
        bench.pause(afterLastRun.minusMinutes(20));
        bench.determine("J", analyte, 50, 50);
        assertThat(bench.entry("J", analyte).status()).isEqualTo(Status.REPORTED);
        return bench.entry("J", analyte).flags();
    }
}
