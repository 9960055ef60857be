package io.eluate.method.catalog;

import static io.eluate.standards.Examples.fit;
import static io.eluate.standards.Examples.standard;
import static io.eluate.testing.Bench.DYES;
import static io.eluate.testing.Bench.peak;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.fact.Alert;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.fact.Status;
import io.eluate.method.Method;
import io.eluate.method.externalstandard.Analyte;
import io.eluate.metrology.ChartRule;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    private Path folder;

    @Test
    void anInstrumentWinsOverItsMethodAndEachHasItsHash() {
        MethodCatalog catalog = Laboratory.with(MethodCatalog.SETTINGS, Path.of("docs/examples/settings.yaml"));
        Method own = catalog.methodFor(new Line("hplc-2", DYES));
        Method usual = catalog.methodFor(new Line("hplc-1", DYES));

        assertThat(analyte(own, "E102").sigmaIntermediate()).isEqualByComparingTo("3.5");
        assertThat(analyte(own, "E110").sigmaIntermediate()).isEqualByComparingTo("4.5");
        assertThat(analyte(own, "E102").retentionMin()).containsExactly(11.9);
        assertThat(analyte(usual, "E102").retentionMin()).containsExactly(12.69);
        assertThat(List.of(
                        own.hash(),
                        usual.hash(),
                        MethodCatalog.builtIn().method(DYES).orElseThrow().hash()))
                .doesNotHaveDuplicates();
        assertThat(catalog.definitions()).hasSize(6).contains(own, usual);
    }

    @Test
    void settingsThatChangeNothingKeepTheHash() {
        assertThat(load("{methods: {gost-34229: {signals: {cusum: on}}, gost-iso-11053: {}}}")
                        .definitions())
                .map(Method::hash)
                .isEqualTo(MethodCatalog.builtIn().definitions().stream()
                        .map(Method::hash)
                        .toList());
    }

    @Test
    void absorptivityDecidesAStocksStrength() {
        Function<String, List<Alert>> alerts = settings -> {
            Bench bench = bench(settings);
            bench.calibrate("c", "E129")
                    .forEach(run -> run.putObject("stock")
                            .putObject("E129")
                            .put("absorbance", 0.54)
                            .put("pathCm", 1)
                            .put("dilution", 10));
            return bench.alerts(Rule.STOCK_CONCENTRATION);
        };

        assertThat(alerts.apply("")).hasSize(1);
        assertThat(alerts.apply("analytes: {allura red: {absorptivity: 26800}}"))
                .isEmpty();
    }

    @Test
    void aStabilityLimitDecidesACheck() {
        Function<String, List<Alert>> alerts = settings -> {
            Bench bench = calibrated(settings);
            bench.solution("check", 4, 1.08, "E102");
            return bench.alerts(Rule.CALIBRATION_STABILITY);
        };

        assertThat(alerts.apply("")).isEmpty();
        assertThat(alerts.apply("stabilityLimit: 5")).map(Alert::limit).containsExactly(BigDecimal.valueOf(5));
        assertThat(alerts.apply("stabilityLimit: 5, analytes: {E102: {stabilityLimit: 9}}"))
                .isEmpty();
    }

    @Test
    void anIntervalMakesACheckFallDue() {
        assertThat(threeHoursOn("").flags()).doesNotContain(Flag.CHECK_OVERDUE);
        assertThat(threeHoursOn("checkEveryHours: 2").flags()).contains(Flag.CHECK_OVERDUE);
    }

    @Test
    void anOverdueCheckCanHoldResults() {
        assertThat(threeHoursOn("checkEveryHours: 2").status()).isEqualTo(Status.REPORTED);
        assertThat(threeHoursOn("checkEveryHours: 2, overdueHolds: [check-overdue]")
                        .reason())
                .isEqualTo(Reason.CHECK_OVERDUE);
        assertThat(threeHoursOn("overdueHolds: [suitability-overdue]").reason()).isEqualTo(Reason.SUITABILITY_OVERDUE);
    }

    @Test
    void sigmaIntermediateScalesTheChart() {
        assertThat(controlEightPercentHigh("")).isEmpty();
        assertThat(controlEightPercentHigh("sigmaIntermediate: 2")).contains(ChartRule.ACTION_LIMIT);
        assertThat(controlEightPercentHigh("analytes: {E102: {sigmaIntermediate: 2}}"))
                .contains(ChartRule.ACTION_LIMIT);
    }

    @Test
    void aSignalCanBeSwitchedOff() {
        assertThat(controlEightPercentHigh("sigmaIntermediate: 1")).contains(ChartRule.ACTION_LIMIT, ChartRule.CUSUM);
        assertThat(controlEightPercentHigh("sigmaIntermediate: 1, signals: {cusum: off}"))
                .contains(ChartRule.ACTION_LIMIT)
                .doesNotContain(ChartRule.CUSUM);
    }

    @Test
    void aTimeNamesAStandardsPeakUpTo5PercentAway() {
        Bench bench = bench("analytes: {E102: {retentionMin: 10}}");
        standard(bench, 1, peak(null, 50, 10.5));

        assertThat(fit(bench, "E102").points()).hasSize(1);
    }

    @Test
    void aCocoaPeakGetsItsTimeAndNoWavelength() {
        Method cocoa = load("methods: {gost-iso-11053: {analytes: {POP: {retentionMin: 18.2}}}}")
                .method(Bench.COCOA)
                .orElseThrow();

        assertThat(cocoa.compoundNamed("POP").orElseThrow().retentionMin()).containsExactly(18.2);
        assertThat(cocoa.compoundNamed("POP").orElseThrow().seenAt(254.0)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            methods: {gost-3429: {}} | did you mean gost-34229?
            methods: {gost-34229: {sigmaIntermediate: 0}} | methods.gost-34229.sigmaIntermediate is '0'
            methods: {gost-34229: {analytes: {E999: {}}}} | E999 is not an analyte of gost-34229
            methods: {gost-34229: {analytes: {E102: {}, tartrazine: {}}}} | names E102 a second time
            methods: {gost-34229: {signals: {cusun: off}}} | expected one of action-limit
            methods: {gost-34229: {overdueHolds: check-overdue}} | no checkEveryHours
            methods: {gost-33277: {analytes: {lutein: {absorptivity: 9}}}} | absorptivity does not apply
            instruments: {gc-1: {gost-iso-11053: {stabilityLimit: 5}}} | stabilityLimit does not apply
            methods: {gost-33277: {analytes: {lutein: {retentionMin: [4, 5]}}}} | lists several times for one peak
            methods: {gost-33277: {integration: {fromMin: 9, toMin: 2}}} | integration must have fromMin under toMin
            methods: {gost-iso-11053: {analytes: {POP: {absorptivity: 9}}}} | absorptivity does not apply
            instrument: {} | did you mean instruments?
            """)
    void aMistakeIsNamed(String yaml, String message) {
        assertThatThrownBy(() -> load(yaml)).hasMessageContainingAll("settings.yaml:1: ", message);
    }

    private static Analyte analyte(Method method, String id) {
        return (Analyte) method.compoundNamed(id).orElseThrow();
    }

    private ResultEntry threeHoursOn(String settings) {
        Bench bench = calibrated(settings);
        bench.pause(Duration.ofHours(3));
        bench.determine("s", "E102", 50, 50);
        return bench.entry("s", "E102");
    }

    private List<ChartRule> controlEightPercentHigh(String settings) {
        Bench bench = calibrated(settings);
        bench.determine("k", "E102", 54, 54)
                .forEach(run -> run.put("role", "control")
                        .put("material", "m")
                        .putObject("certified")
                        .put("E102", 50));
        return bench.alerts(Rule.CHART_TRUENESS).stream().map(Alert::signal).toList();
    }

    private Bench calibrated(String settings) {
        Bench bench = bench(settings);
        bench.calibrate("c", "E102");
        return bench;
    }

    private Bench bench(String settings) {
        return new Bench(load("instruments: {hplc-1: {gost-34229: {" + settings + "}}}"), DYES);
    }

    private MethodCatalog load(String yaml) {
        return Laboratory.with(
                MethodCatalog.SETTINGS, Laboratory.write(folder.resolve("settings.yaml"), yaml.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({"HPLC_1, true", "hplk-1, true", "hplc-2, false", "dionex-1, false"})
    void anInstrumentLooksMisspeltIfOnlyItsLettersDifferALittle(String inSettings, boolean expected) {
        assertThat(new UnusedSettings(new Line(inSettings, "gost-r-53766"), List.of("hplc-1")).looksMisspelt())
                .isEqualTo(expected);
    }
}
