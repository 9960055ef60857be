package io.eluate.method.catalog;

import static io.eluate.method.catalog.Laboratory.EXAMPLE;
import static io.eluate.standards.Examples.refusedFields;
import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.method.Method;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.testing.Bench;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures in a method file that are well formed, yet cannot be right, and the nearest ones that can. */
class DefinitionValidatorTest {
    private static final String COCOA = Laboratory.copyOf("gost-iso-11053");
    private static final String DYES = Laboratory.copyOf("gost-34229");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            levels: 4 | levels: 1 | calibration.levels must be at least 2, or the fit could never fail
            levels: 4, injections: 1, fit: area-on-concentration | levels: 2, injections: 1, fit: line-on-level-means | calibration.levels must be at least 3, or the fit could never fail
            byVolume: 10 | byVolume: 0.1 | result.usualDilution must be at least 1: a tenfold dilution is 10
            schedule: | determination: {decimals: 0}~schedule: | determination.decimals is under result.decimals, so a result would show digits that were rounded away
            schedule: | determination: {topLevelTimes: 0.9}~schedule: | determination.topLevelTimes must be at least 1
            schedule: | determination: {singlePoint: perhaps}~schedule: | determination.singlePoint is 'perhaps'; expected true or false
            schedule: | integration: {fromMin: 5, toMin: 5}~schedule: | integration must have fromMin under toMin
            schedule: | procedure: internal~schedule: | procedure is 'internal'; expected external-standard or cocoa-butter-equivalents
            [1, 5, 20, 50] | [1, 5, 5, 50] | eachAnalyte.levels lists a concentration twice
            [1, 5, 20, 50] | [1, 5, 20, x] | eachAnalyte.levels[3] is 'x'; expected a number above zero, with no unit
            [1, 5, 20, 50] | [1, 5, 20, 1.1e9] | eachAnalyte.levels[3] is '1.1e9'; expected a number from 1e-9 to 1e9
            range: | rangeByMass: {from: 5, to: 5}~  range: | eachAnalyte.rangeByMass must have from under to
            range: | detectionLimit: 10.1~  range: | eachAnalyte.detectionLimit is above the start of the range
            range: | ragne: 1~  range: | eachAnalyte.ragne is not a key here; expected one of id, name,
            retentionMin: 6.2 | retentionMin: [6.2, 7] | analytes[0].retentionMin lists several times, which needs severalPeaks: true
            upTo: 100, | `` | eachAnalyte.precision[0].upTo is missing; only the last band has none
            - {repeatability: 4 | - {upTo: 500, repeatability: 4 | eachAnalyte.precision[1].upTo must be left out: the last band has no upper edge
            delta: 7 | delta: 7, sigmaRepeatability: 3 | eachAnalyte.precision[1] has a reproducibility under its repeatability; are they swapped?
            reproducibility: 8, | sigmaReproducibility: 1.4, sigmaRepeatability: 1, | eachAnalyte.precision[1] has a reproducibility under its repeatability; are they swapped?
            analytes: [caffeine], partner | analytes: [cafeine], partner | suitability.resolution[0].analytes[0] is 'cafeine', which is no analyte's id; did you mean caffeine?
            analytes: [caffeine], constant | analytes: [taurine], constant | suitability.plates.analytes[0] is 'taurine', which is no analyte's id; expected one of caffeine, theobromine
            partner: theobromine | partner: caffeine | suitability.resolution[0].partner would be resolved from itself; list the others under analytes
            analytes: [caffeine], partner | partner | suitability.resolution[0].partner would be resolved from itself; list the others under analytes
            , min: 3000 | `` | suitability.plates needs either min or ofCalibration
            min: 3000 | min: 3000, ofCalibration: {level: 1, percent: 90} | suitability.plates needs either min or ofCalibration
            min: 3000 | ofCalibration: {level: 5, percent: 90} | suitability.plates.ofCalibration.level is a level that caffeine does not have
            suitabilityEveryDays: 7 | overdueHolds: [suitability-overdue] | schedule.overdueHolds has suitability-overdue, but no suitability test ever falls due
            suitabilityEveryDays: 7 | overdueHolds: [retention-time] | schedule.overdueHolds has retention-time; expected check-overdue
            decimals: 1 | decimals: 10 | result.decimals is '10'; expected a whole number from 0 to 9
            injections: 1 | injections: 0 | calibration.injections is '0'; expected a whole number from 1 to 100000
            lastsMonths: 3 | lastsMonths: '1,000' | calibration.lastsMonths is '1,000'; expected a whole number from 1 to 100000
            replicates: critical-range | `` | result.replicates is missing; expected one of new-pair, critical-range
            {limit: 5} | [5] | stability is a list; expected the keys limit, deltaTimes,
            limit: 5 | limit: {is: 5} | stability.limit is a block of keys; expected a number above zero, with no unit
            {limit: 5} | {<<: 5} | stability.<< must refer to a block of keys
            clause: 7.10 | clause: "7\\0" | result.clause is '7 '; expected text
            calibration-stability: {clause | stability: {clause | alerts.stability is not a key here; expected one of calibration-fit,
            """)
    void aMistakeInAJuiceMethodIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(EXAMPLE, right, wrong)).hasMessageContaining(": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            minR2: 0.999 | minR2: 1
            levels: 4, injections: 1, fit: area-on-concentration | levels: 3, injections: 1, fit: line-on-level-means
            byVolume: 10 | byVolume: 1
            schedule: | determination: {decimals: 1, topLevelTimes: 1}~schedule:
            schedule: | integration: {fromMin: 5, toMin: 5.1}~schedule:
            schedule: | integration: {toMin: 5}~schedule:
            [1, 5, 20, 50] | [1, 5, 20, 1e9]
            range: | detectionLimit: 10~  range:
            reproducibility: 8 | reproducibility: 4
            checkEveryHours: 24 | checkEveryHours: 24, checkLevels: [3, 4], overdueHolds: [check-overdue]
            suitabilityEveryDays: 7 | suitabilityAfterMaintenance: yes, overdueHolds: [suitability-overdue]
            """)
    void aFigureOnTheEdgeOfWhatCanBeRightIsTaken(String usual, String edge) {
        assertThat(load(EXAMPLE, usual, edge).method("example-caffeine")).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            suitability | suitability: {} | suitability has no test; give resolution, plates or maxAsymmetry
            suitability | `` | schedule makes a suitability test fall due, but the method has no suitability block
            analytes | `` | analytes is missing; expected at least one
            eachAnalyte | eachAnalyte: 5 | eachAnalyte must be a block of keys
            alerts | alerts: [blank] | alerts is a list; expected a block of keys
            """)
    void aBlockThatIsEmptyOrOfTheWrongShapeIsNamed(String key, String wrong, String message) {
        String yaml = EXAMPLE.replaceFirst("(?m)^" + key + ":\n(  .*\n)+", wrong + "\n");

        assertThatThrownBy(() -> Laboratory.withMethod(folder, yaml)).hasMessageContaining(": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nominal: 100 | nominal: 79 | calibration.stock must have nominal between min and max
            nominal: 100 | nominal: 111 | calibration.stock must have nominal between min and max
            mg/ | g/ | result.byVolume is 'g/L'; expected mg/L, the unit of a stock's assay
            """)
    void aMistakeAboutAStockIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(DYES, right, wrong)).hasMessageEndingWith(": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {id: POP, name | {id: PPO, name | peaks lacks POP
            {id: SOO, ofFive | {id: POO, ofFive | tags.each must list POP, POS, POO, SOS, SOO, once each
            - {id: SOO, ofFive | - {id: POO, ofFive: 1, coefficient: 1}~    - {id: SOO, ofFive | tags.each must list POP, POS, POO, SOS, SOO, once each
            , detection: {ofAll: 16.00, inMilkFat: 3.99} | `` | tags.each must give detection for POP, POS and SOS, and no other
            minFactor: 0.80 | minFactor: 1.2 | tags must have minFactor under maxFactor
            [6.4, 4.8, 3.2, 1.6, 0.8] | [6.4] | psb.ratios must list at least two levels
            total-fat: { | # { | entries lacks total-fat
            slope: -0.73 | slope: steep | decision.slope is 'steep'; expected a number
            suitabilityAfterMaintenance: true | checkEveryHours: 8 | schedule.checkEveryHours does not apply: this procedure has no stability check
            resolution:~    - {analytes: [POS] | plates: {constant: 5.54, ofCalibration: {level: 1, percent: 90}}~  resolution:~    - {analytes: [POS] | suitability.plates cannot have ofCalibration in this procedure
            """)
    void aMistakeInACocoaMethodIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(COCOA, right, wrong)).hasMessageContaining(": " + message);
    }

    @Test
    void aMethodWithNoColumnTestMayStillScheduleChecks() {
        String yaml = EXAMPLE.replaceFirst("(?m)^suitability:\n(  .*\n)+", "");

        assertThat(load(yaml, ", suitabilityEveryDays: 7", "").method("example-caffeine"))
                .isPresent();
        assertThatThrownBy(() -> load(yaml, "suitabilityEveryDays: 7", "suitabilityAfterMaintenance: true"))
                .hasMessageEndingWith("the method has no suitability block");
    }

    @Test
    void aStatedStabilityLimitLeavesNoShareOfDeltaInTheDefinition() {
        Method method = Laboratory.withMethod(folder, EXAMPLE)
                .method("example-caffeine")
                .orElseThrow();

        assertThat(Json.read(method.definitionJson(), ObjectNode.class)
                        .get("stability")
                        .toString())
                .contains("\"limit\":5")
                .doesNotContain("deltaTimes");
    }

    @Test
    void aTermOfTheCocoaFormulasMayBeZero() {
        var method = (CocoaDefinition) load(COCOA, "intercept: 0.19", "intercept: 0")
                .method("my-gost-iso-11053")
                .orElseThrow()
                .definition();

        assertThat(method.milkFat().intercept()).isZero();
    }

    @Test
    void aCocoaMethodThatCountsPlatesFromTheDeadTimeAsksForIt() {
        MethodCatalog catalog = load(
                COCOA,
                "  resolution:~    - ",
                "  plates: {constant: 5.54, fromDeadTime: true, min: 1}~  resolution:~    - ");
        var bench = new Bench(catalog, "my-gost-iso-11053");
        bench.run("suitability", peak("PSB", 1, 10).put("widthHalfMin", 0.1));

        assertThat(refusedFields(bench)).containsExactly("deadTimeMin");
    }

    /** A tilde stands for a line break. */
    private MethodCatalog load(String yaml, String old, String replacement) {
        return Laboratory.withMethod(folder, yaml.replace(old.replace('~', '\n'), replacement.replace('~', '\n')));
    }
}
