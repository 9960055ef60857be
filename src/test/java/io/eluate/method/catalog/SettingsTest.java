package io.eluate.method.catalog;

import static io.eluate.testing.Bench.DYES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.fact.Alert;
import io.eluate.fact.Rule;
import io.eluate.method.Method;
import io.eluate.method.juice.Analyte;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import java.nio.file.Path;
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
        Catalog catalog = Laboratory.with(Catalog.SETTINGS, Path.of("docs/examples/settings.yaml"));
        Method own = catalog.methodFor(new Line("hplc-2", DYES));
        Method usual = catalog.methodFor(new Line("hplc-1", DYES));

        assertThat(analyte(own, "E102").sigmaIntermediate()).isEqualByComparingTo("3.5");
        assertThat(analyte(own, "E110").sigmaIntermediate()).isEqualByComparingTo("4.5");
        assertThat(analyte(own, "E102").retentionMin()).containsExactly(11.9);
        assertThat(analyte(usual, "E102").retentionMin()).containsExactly(12.69);
        assertThat(List.of(
                        own.hash(),
                        usual.hash(),
                        Catalog.builtIn().method(DYES).orElseThrow().hash()))
                .doesNotHaveDuplicates();
        assertThat(catalog.definitions()).hasSize(6).contains(own, usual);
    }

    @Test
    void settingsThatChangeNothingKeepTheHash() {
        assertThat(load("{methods: {gost-34229: {signals: {cusum: on}}, gost-iso-11053: {}}}")
                        .definitions())
                .map(Method::hash)
                .isEqualTo(Catalog.builtIn().definitions().stream()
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
            instrument: {} | did you mean instruments?
            """)
    void aMistakeIsNamed(String yaml, String message) {
        assertThatThrownBy(() -> load(yaml)).hasMessageContainingAll("settings.yaml:1: ", message);
    }

    private static Analyte analyte(Method method, String id) {
        return (Analyte) method.compoundNamed(id).orElseThrow();
    }

    private Bench bench(String settings) {
        return new Bench(load("instruments: {hplc-1: {gost-34229: {" + settings + "}}}"), DYES);
    }

    private Catalog load(String yaml) {
        return Laboratory.with(
                Catalog.SETTINGS, Laboratory.write(folder.resolve("settings.yaml"), yaml.getBytes(UTF_8)));
    }
}
