package io.eluate.method.catalog;

import static io.eluate.testing.Bench.peak;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.areapercent.AreaPercentType;
import io.eluate.testing.Bench;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import io.eluate.wording.StepWording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A new procedure is one package, and one line to register it. */
class ThirdProcedureTest {
    private static final Procedures THREE = Procedures.BUILT_IN.with(new AreaPercentType());

    private static final String YAML = """
            id: fatty-acids
            procedure: area-percent
            standard: SOP 7
            title: Fatty acids by area
            clause: "4.2"
            decimals: 1
            components:
              - {id: palmitic, name: palmitic acid}
              - {id: oleic, name: oleic acid}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EN | share of all areas     | 100 × 100 / (100 + 200) = 33.3333 g/100g  | 33.3333 → 33.3 g/100g
            RU | доля от суммы площадей | 100 × 100 / (100 + 200) = 33,3333 г/100 г | 33,3333 → 33,3 г/100 г
            """)
    void goesFromItsFileToAResultWithItsSteps(Language language, String what, String share, String rounding)
            throws IOException {
        MethodCatalog catalog = load(YAML);
        var bench = new Bench(catalog, "fatty-acids");
        bench.inject("oil", 1, peak("palmitic acid", 100), peak("oleic", 200));
        Result result = bench.facts(Result.class).get(0);
        Method method = catalog.method("fatty-acids").orElseThrow();
        Definition stored = catalog.readStored(method.definitionJson());

        List<StepWording.Row> steps = new MethodWording(new Phrases(language, "console"), stored)
                .steps()
                .of(result, result.analytes().get(0), List.of());

        assertThat(stored).isEqualTo(method.definition());
        assertThat(result.analytes()).extracting(ResultEntry::text).containsExactly("33.3 g/100g", "66.7 g/100g");
        assertThat(steps.get(0).what()).isEqualTo(what);
        assertThat(steps)
                .extracting(StepWording.Row::working, StepWording.Row::clause)
                .containsExactly(tuple(share, "4.2"), tuple(rounding, "4.2"));
    }

    @Test
    void hasItsOwnChecksAndTheCommonOnes() {
        assertThatThrownBy(
                        () -> load(YAML.replace("  - {id: oleic, name: oleic acid}", "schedule: {checkEveryHours: 8}")))
                .hasMessageContainingAll(
                        "components must list at least two", "schedule.checkEveryHours does not apply");
    }

    @Test
    void takesSettings() throws IOException {
        Path settings =
                Files.writeString(folder.resolve("settings.txt"), "methods: {fatty-acids: {newTestAfterHours: 5}}");
        load(YAML);

        assertThat(MethodCatalog.load(THREE, folder.toString(), settings.toString())
                        .method("fatty-acids")
                        .orElseThrow()
                        .definition()
                        .schedule()
                        .newTestAfterHours())
                .isEqualTo(5);
    }

    private MethodCatalog load(String yaml) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), yaml);
        return MethodCatalog.load(THREE, folder.toString(), null);
    }
}
