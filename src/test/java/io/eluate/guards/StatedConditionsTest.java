package io.eluate.guards;

import static io.eluate.guards.Day.id;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Determination;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.Problem;
import io.eluate.fact.Reason;
import io.eluate.fact.Rejection;
import io.eluate.fact.Rule;
import io.eluate.fact.Severity;
import io.eluate.fact.Status;
import io.eluate.run.StandardLot;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatedConditionsTest {
    private final Day day = new Day();

    @ParameterizedTest
    @CsvSource({
        "injectionUl, 20, 10, OTHER_VOLUME",
        "injectionUl, 20, 20.0001, ",
        "injectionUl, 20, 20.2, OTHER_VOLUME",
        "detector, RID A, UV, OTHER_DETECTOR",
        "detector, RID A, rid-a, ",
        "areaUnit, mAU*s, mAU*min, OTHER_AREA_UNIT",
        "areaUnit, µV·s, uV*sec, "
    })
    void aRunThatContradictsItsCalibrationIsHeld(String field, String calibrated, String stated, Fault expected) {
        day.standards.forEach(run -> run.put(field, calibrated));
        day.juice("J", 30).forEach(run -> run.put(field, stated));
        day.juice("silent", 30);

        assertThat(day.fault("J")).isEqualTo(expected);
        assertThat(day.fault("silent")).isNull();
        if (expected != null) {
            assertThat(day.glucose("J").diagnosis().message()).contains("r6", "cal", calibrated, stated);
            assertThat(day.glucose("J").determinations()).allMatch(it -> it.value() == null);
            assertThat(day.bench.facts(Alert.class))
                    .extracting(it -> it.rule().code())
                    .containsExactly(expected.reason().code());
        }
    }

    @Test
    void aCalibrationThatStatesNothingContradictsNothing() {
        day.juice("J", 30)
                .forEach(run -> run.put("injectionUl", 10).put("detector", "UV").put("areaUnit", "mV*s"));

        assertThat(day.fault("J")).isNull();
    }

    @Test
    void aSmallerVolumeIsRightWithAFactorOfThatRatio() {
        day.standards.forEach(run -> run.put("injectionUl", 20));
        day.juice("factor", 15)
                .forEach(run -> run.put("injectionUl", 10)
                        .withArray("preparation")
                        .addObject()
                        .put("factor", 2));
        day.juice("flask", 15)
                .forEach(run -> run.put("injectionUl", 10)
                        .withArray("preparation")
                        .addObject()
                        .put("aliquotMl", 5)
                        .put("flaskMl", 10));

        assertThat(day.glucose("factor").value()).isEqualByComparingTo("30");
        assertThat(day.glucose("flask").diagnosis().advice())
                .endsWith("the factor 2 to its preparation, which a sheet writes as x2.");
    }

    @ParameterizedTest
    @CsvSource({
        "injectionUl, 20, 10, CONDITIONS_DIFFER",
        "detector, RID, UV, CONDITIONS_DIFFER",
        "areaUnit, mV*s, mV*min, MIXED_AREA_SOURCES"
    })
    void aDifferenceWithinACalibrationRejectsItAndNamesTheRun(
            String field, String usual, String odd, Alert.Cause cause) {
        day.standards.subList(0, 3).forEach(run -> run.put(field, usual));
        day.standards.get(0).put(field, odd);
        day.juice("J", 30);

        assertThat(day.bench.alerts(Rule.CALIBRATION_FIT))
                .extracting(Alert::cause)
                .containsExactly(cause, cause);
        assertThat(day.glucose("J").reason()).isEqualTo(Reason.CALIBRATION_REJECTED);
        assertThat(day.glucose("J").diagnosis().message())
                .startsWith("In calibration cal, run r1 states " + odd)
                .contains("the rest " + usual);
    }

    @Test
    void aCheckOrABlankAtAnotherVolumeIsNotJudged() {
        day.standards.forEach(run -> run.put("injectionUl", 20));
        day.check(0.5).put("injectionUl", 10);
        day.bench.run("blank", peak("glucose", 1)).put("injectionUl", 10);
        day.juice("J", 30);

        assertThat(day.bench.facts(Alert.class))
                .extracting(Alert::cause)
                .hasSize(3)
                .containsOnly(Alert.Cause.CONDITIONS_DIFFER);
        assertThat(day.fault("J")).isNull();
    }

    @Test
    void aRunThatDidNotLookCannotShowAnAbsence() {
        day.juice("stopped", 30).forEach(run -> run.put("interrupted", true));
        day.juice("narrow", 30)
                .forEach(run -> run.putArray("covers").add("Глюкоза").add("citrate"));
        day.juice("wide", 30).forEach(run -> run.putArray("covers").add("Fru"));

        assertThat(day.fructose("stopped").diagnosis().fault()).isEqualTo(Fault.INTERRUPTED);
        assertThat(day.fructose("narrow").diagnosis().fault()).isEqualTo(Fault.NOT_LOOKED_FOR);
        assertThat(day.fructose("wide").status()).isEqualTo(Status.NOT_DETECTED);
        assertThat(List.of("stopped", "narrow", "wide")).allMatch(sample -> day.fault(sample) == null);
    }

    @Test
    void norCanSuchABlankPass() {
        day.bench.run("blank").putArray("covers").add("glucose");

        assertThat(day.bench.facts(Check.class))
                .extracting(Check::analyte, Check::passed)
                .containsExactly(tuple("glucose", true));
    }

    @Test
    void norSuchACheckFail() {
        day.bench.solution("check", 4, 1, "glucose").putArray("covers").add("glucose");
        day.juice("J", 30);

        assertThat(day.bench.facts(Alert.class))
                .extracting(Alert::analyte, Alert::cause)
                .containsExactly(tuple("fructose", Alert.Cause.NOTHING_TO_JUDGE));
        assertThat(day.fructose("J").status()).isEqualTo(Status.NOT_DETECTED);
    }

    @Test
    void anAnalytesOnlyPeakIsNotDroppedInSilence() {
        var bench = new Bench(Bench.DYES);
        bench.inject("J", 10, peak("E102", 500).put("wavelengthNm", 254));
        bench.inject("K", 10, peak("E102", 0).put("height", 40), peak("E110", 0));
        bench.inject(
                "L",
                10,
                peak("E102", 500).put("wavelengthNm", 254),
                peak("E102", 400).put("wavelengthNm", 420));

        assertThat(bench.alerts(Rule.UNREAD_FIELD))
                .extracting(alert -> alert.diagnosis().found())
                .containsExactly("peaks[0].wavelengthNm", "peaks[0].height");
    }

    @Test
    void anEmptyInjectionOfDyesIsFlagged() {
        var bench = new Bench(Bench.DYES);
        bench.calibrate("cal", "E102");
        bench.inject("empty", 10);
        bench.inject("empty", 10);
        bench.determine("other", "caffeine", 30, 30);

        assertThat(bench.entry("empty", "E102").flags()).contains(Flag.NO_PEAKS);
        assertThat(bench.entry("other", "E102").flags()).doesNotContain(Flag.NO_PEAKS);
    }

    @Test
    void oneInjectionSentTwiceIsNoPair() {
        List<ObjectNode> runs = day.juice("J", 30);
        runs.get(1).set("acquiredAt", runs.get(0).get("acquiredAt"));

        assertThat(day.fault("J")).isEqualTo(Fault.AWAITING_REPLICATE);
        assertThat(day.bench.alerts(Rule.DUPLICATE_INJECTION))
                .extracting(Alert::subject, Alert::message)
                .containsExactly(tuple("r6", "Run r6 has the time and the peaks of run r5, and takes no part."));

        runs.get(0).put("excluded", "wrong id");
        assertThat(day.glucose("J").determinations())
                .extracting(Determination::runId)
                .containsExactly("r6");
        assertThat(day.bench.alerts(Rule.DUPLICATE_INJECTION)).isEmpty();
    }

    @Test
    void runsOfOneTimeWithOtherPeaksOrNoneAreNoDuplicates() {
        String time = "2025-02-01T00:00:00Z";
        day.bench.inject("J", 20, peak("glucose", 150)).put("acquiredAt", time);
        day.bench.inject("J", 20, peak("glucose", 151)).put("acquiredAt", time);
        day.bench.inject("K", 20, peak("fructose", 150)).put("acquiredAt", time);
        day.bench.run("blank").put("acquiredAt", time);
        day.bench.run("blank").put("acquiredAt", time);

        assertThat(day.bench.alerts(Rule.DUPLICATE_INJECTION)).isEmpty();
    }

    @Test
    void aStandardsPreparationHasNoEffectAndSaysSo() {
        day.standards.get(1).putArray("preparation").addObject().put("factor", 2);
        day.standards.get(2).putArray("preparation").addObject().put("factor", 1);
        day.juice("J", 30);
        day.calibrate("next");
        day.juice("clean", 30);
        ObjectNode check = day.check(1).put("preparation", "1:2");
        day.juice("after-check", 30);
        day.check(1);
        day.juice("clean-again", 30);

        assertThat(day.glucose("J").value()).isEqualByComparingTo("30");
        assertThat(day.flagged(Flag.STANDARD_PREPARATION)).containsExactly("J", "after-check");
        assertThat(day.bench.facts(Alert.class))
                .extracting(Alert::rule, Alert::subject, Alert::severity)
                .containsExactly(
                        tuple(Rule.STANDARD_PREPARATION, "r2", Severity.ACTION),
                        tuple(Rule.STANDARD_PREPARATION, id(check), Severity.ACTION));
    }

    @ParameterizedTest
    @CsvSource({
        "exclude, bubble, true",
        "Excluded, bubble, true",
        "injection_volume, 10, true",
        "dilution, 50, true",
        "extraDilution, 2, true",
        "dilution, 20, false",
        "dilution, 1, false",
        "vial, 7, false",
        "stack, 2, false"
    })
    void aFieldThatWasMeantToCountAndDoesNotIsToldOf(String field, String value, boolean told) {
        day.juice("J", 30).get(0).put(field, value);

        assertThat(day.flagged(Flag.UNREAD_FIELD)).hasSize(told ? 1 : 0);
        assertThat(day.bench.alerts(Rule.UNREAD_FIELD))
                .hasSize(told ? 1 : 0)
                .allMatch(alert -> alert.message().startsWith("Run r5 has " + field + ","));
    }

    @Test
    void soIsOneOfAStandardAPeakOrAStepOrOfAnotherRole() {
        day.standards.get(0).putObject("concentration").put("glucose", 8);
        day.juice("J", 30);
        day.bench.inject("K", 20, peak("glucose", 150).put("RT", 12));
        ((ObjectNode) day.bench.inject("K", 20, peak("glucose", 151)).at("/preparation/0")).put("flaskML", 100);
        day.juice("L", 30).get(0).putObject("added").put("glucose", 10);

        assertThat(day.flagged(Flag.UNREAD_FIELD)).contains("J");
        assertThat(day.bench.alerts(Rule.UNREAD_FIELD))
                .extracting(alert -> alert.diagnosis().found())
                .containsExactly("concentration", "peaks[0].RT", "preparation[0].flaskML", "added");
    }

    @ParameterizedTest
    @CsvSource({"2025-01-31, false", "2025-01-30, true", "2025-01-31T08:00:00Z, false", "2025-01-31T07:59:00Z, true"})
    void aStandardThatHadExpiredFlagsItsResults(String expiresAt, boolean flagged) {
        day.standards
                .get(0)
                .putObject("standards")
                .put("lot", "G-17")
                .put("purity", "99,5")
                .put("expiresAt", expiresAt);
        day.juice("J", 30);

        assertThat(day.flagged(Flag.STANDARD_EXPIRED)).hasSize(flagged ? 1 : 0);
        assertThat(day.bench.facts(Calibration.class).get(0).standards())
                .extracting(StandardLot::lot, StandardLot::purity)
                .containsExactly(tuple("G-17", new BigDecimal("99.5")));
    }

    @ParameterizedTest
    @CsvSource({"gost-33277, lutein, 120, false", "gost-33277, lutein, 121, true", "gost-34229, E102, 121, false"})
    void aCarotenoidSampleKeepsForTwoHours(
            String method, String analyte, int minutes, boolean flagged) { // GOST 33277, 5.3
        var bench = new Bench(method);
        bench.calibrate("cal", analyte);
        ObjectNode run = bench.determine("J", analyte, 30, 30).get(1);
        run.put(
                "preparedAt",
                OffsetDateTime.parse(run.get("acquiredAt").asText())
                        .minusMinutes(minutes)
                        .toString());

        assertThat(bench.entry("J", analyte).flags().contains(Flag.SAMPLE_TOO_OLD))
                .isEqualTo(flagged);
    }

    @Test
    void carotenoidLevelsAreNominalUnlessStated() { // GOST 33277, 7.3.1
        var bench = new Bench(Bench.CAROTENOIDS);
        List<ObjectNode> standards = bench.calibrate("cal", "lycopene");
        bench.determine("J", "lycopene", 30, 30);
        assertThat(bench.entry("J", "lycopene").flags()).contains(Flag.NOMINAL_CONCENTRATIONS);

        standards.forEach(run -> run.putObject("concentrations")
                .put("lycopene", run.at("/peaks/0/area").asDouble() / 100));
        assertThat(bench.entry("J", "lycopene").flags()).doesNotContain(Flag.NOMINAL_CONCENTRATIONS);
    }

    @Test
    void eachIllTypedStatementIsNamed() {
        day.juice("J", 30)
                .get(0)
                .put("injectionUl", 0)
                .put("interrupted", "yes")
                .put("covers", "glucose")
                .put("detector", 3)
                .put("preparedAt", "2025-02-01T00:00:00Z")
                .putObject("standards")
                .put("purity", 101)
                .put("expiresAt", "soon");

        assertThat(day.bench.facts(Rejection.class).get(0).problems())
                .extracting(Problem::field)
                .containsExactlyInAnyOrder(
                        "injectionUl",
                        "interrupted",
                        "covers",
                        "detector",
                        "preparedAt",
                        "standards.lot",
                        "standards.purity",
                        "standards.expiresAt");
    }
}
