package io.eluate.method.catalog;

import static io.eluate.method.catalog.Laboratory.EXAMPLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.method.externalstandard.ExternalStandardDefinition;
import io.eluate.method.file.DefinitionException;
import io.eluate.testing.Bench;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnMethodTest {
    @TempDir
    private Path folder;

    @Test
    void theExampleGivesAResultUnderItsOwnClause() {
        var bench = new Bench(load(EXAMPLE.getBytes(UTF_8)), "example-caffeine");
        bench.calibrate("c", "caffeine");
        bench.determine("cola", "Кофеин", 120, 122);

        assertThat(bench.entry("cola", "caffeine").text()).isEqualTo("121.0 ± 8.5 mg/L (P = 0.95)");
        assertThat(bench.entry("cola", "caffeine").clause()).isEqualTo("Example SOP 12, 7.10");
    }

    @Test
    void aShortMethodTakesTheDefaults() {
        MethodCatalog catalog = load("""
                id: short
                standard: SOP 1
                title: Nitric oxide
                calibration: {clause: 1, levels: 2, injections: 1, fit: area-on-concentration, minR2: 0.99}
                result: {clause: 2, decimals: 0, byVolume: g/L, byMass: g/kg, replicates: new-pair}
                analytes:
                  - {id: NO, name: oxide, levels: [1, 9], range: {from: 1, to: 9}, precision: {repeatability: 5, reproducibility: 9, delta: 8}}
                """.getBytes(UTF_8));

        var method = (ExternalStandardDefinition)
                catalog.method("short").orElseThrow().definition();
        assertThat(method.stability().deltaTimes()).isEqualByComparingTo("0.84");
        assertThat(method.determination().retentionTolerance()).isEqualByComparingTo("5");
        var bench = new Bench(catalog, "short");
        bench.calibrate("c", "NO");
        bench.determine("s", "NO", 50, 50);
        assertThat(bench.entry("s", "NO").text()).isEqualTo("50 ± 4 g/L (P = 0.95)");
    }

    @Test
    void theBuiltInMethodsPassTheSameReview() {
        for (var method : MethodCatalog.builtIn().methods()) {
            assertThat(Laboratory.withMethod(folder, Laboratory.copyOf(method.id()))
                            .method("my-" + method.id()))
                    .isPresent();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            minR2: 0.999 | minr2: 0.999 | :6: calibration.minr2 is not a key here; did you mean minR2?
            minR2: 0.999, | `` | :6: calibration would accept any line
            minR2: 0.999 | minR2: 99.9 | calibration.minR2 cannot be above 1
            decimals: 1 | `` | :8: result needs either decimals or significantDigits
            injections: 1 | injections: 1.5 | calibration.injections is '1.5'; expected a whole number
            critical-range | median | result.replicates is 'median'; expected one of new-pair, critical-range
            limit: 5 | limit: -5 | stability.limit is '-5'; expected a number above zero
            limit: 5 | limit: 5, limit: 6 | stability.limit is given twice
            limit: 5 | limit: 5, deltaTimes: 1 | stability has both
            byMass: mg/kg | byMass: g/kg | result.byMass is 'g/kg'; expected mg/kg
            - {repeatability: 4 | - {upTo: 50, repeatability: 4 | eachAnalyte.precision[1].upTo is not above the band before
            reproducibility: 8 | reproducibility: 3 | reproducibility under its repeatability
            CAF | Theobromine | names both caffeine and theobromine
            id: theobromine | id: caffeine | analytes[1].id is 'caffeine', as is an earlier one
            partner: theobromine | partner: theobromin | did you mean theobromine?
            lastsMonths: 3 | stock: {nominal: 100, min: 80, max: 110} | analytes[0].molarMass is missing
            [1, 5, 20, 50] | [1, 5, 20] | eachAnalyte.levels lists 3 concentrations
            [1, 5, 20, 50] | [1, 2,5, 20, 50] | eachAnalyte.levels has a comma between digits
            min: 3000 | min: 3,000 | expected 3.000 or 3000
            to: 500 | to: 5 | eachAnalyte.range must have from under to
            id: example-caffeine | id: my method | as it names a topic
            id: example-caffeine | id: gost-34229 | taken by a built-in method
            checkEveryHours: 24 | overdueHolds: [check-overdue] | no checkEveryHours
            checkEveryHours: 24 | checkLevels: [4, 5] | checkLevels[1] is a level that caffeine does not have
            {limit: 5} | *nowhere | :16: is not valid YAML: found undefined alias
            checkEveryHours: 24 | checkLevels: [4, 4] | checkLevels lists a level twice
            min: 3000 | fromDeadTime: true, ofCalibration: {level: 1, percent: 90} | a calibration has no dead time
            {limit: 5} | &loop {<<: *loop} | stability contains itself
            """)
    void aMistakeIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(EXAMPLE.replace(right, wrong).getBytes(UTF_8)))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContainingAll("own.yaml", message);
    }

    @Test
    void allMistakesComeAtOnce() {
        String yaml = EXAMPLE.replace("decimals: 1", "decimals: one")
                .replace("to: 500", "to: 5")
                .replace("title:", "titel:");

        assertThatThrownBy(() -> load(yaml.getBytes(UTF_8)))
                .hasMessageContainingAll(
                        "4 mistakes", "result.decimals", "eachAnalyte.range", "titel", "title is missing");
    }

    @Test
    void howAFileWasSavedChangesNothing() {
        String hash = hash(EXAMPLE.getBytes(UTF_8));

        assertThat(List.of(
                        ("\uFEFF" + EXAMPLE.replace("\n", "\r\n")).getBytes(UTF_8),
                        EXAMPLE.getBytes(StandardCharsets.UTF_16),
                        EXAMPLE.getBytes(StandardCharsets.UTF_16LE),
                        EXAMPLE.replace(": ", ":\t").getBytes(UTF_8),
                        EXAMPLE.replace("0.999", "0,999").replace("6.2", "6,20").getBytes(UTF_8),
                        EXAMPLE.replace(
                                        "{byVolume: 10, byMass: 10}",
                                        "{<<: {byVolume: &ten 10, byMass: 3}, byMass: *ten}")
                                .getBytes(UTF_8)))
                .allSatisfy(saved -> assertThat(hash(saved)).isEqualTo(hash));
    }

    @Test
    void whatCannotBeReadSaysWhy() {
        assertThatThrownBy(() -> load(EXAMPLE.getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining(":4: is not UTF-8");
        assertThatThrownBy(() -> load(EXAMPLE.replace("\n  ", "\n\t").getBytes(UTF_8)))
                .hasMessageContaining(":9: is indented with a tab");
        assertThatThrownBy(() -> load(new byte[0])).hasMessageContaining("own.yaml: is empty");
        assertThatThrownBy(() -> Laboratory.with(MethodCatalog.METHODS, folder.resolve("gone")))
                .hasMessageEndingWith("gone: cannot be read: it does not exist");
    }

    private String hash(byte[] yaml) {
        return load(yaml).method("example-caffeine").orElseThrow().hash();
    }

    private MethodCatalog load(byte[] yaml) {
        Laboratory.write(folder.resolve("own.yaml"), yaml);
        return Laboratory.with(MethodCatalog.METHODS, folder);
    }
}
