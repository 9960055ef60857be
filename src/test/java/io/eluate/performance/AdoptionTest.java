package io.eluate.performance;

import static io.eluate.testing.Controls.around30;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.externalstandard.ExternalStandardDefinition;
import io.eluate.method.externalstandard.Precision;
import io.eluate.run.Line;
import io.eluate.testing.Bench;
import io.eluate.testing.Controls;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The proposed YAML is loaded as it is printed. */
class AdoptionTest {
    private static final String HEAD = """
            id: own
            standard: SOP 1
            title: Own
            calibration: {clause: 1, levels: 3, injections: 1, fit: line, minR2: 0.99}
            result: {clause: 2, decimals: 2, byVolume: mM, replicates: mean}
            eachAnalyte: {name: acid, levels: [1, 5, 20]%s}
            """;
    private static final String ACID = "analytes: [{id: acid}]\n";
    private static final String BANDS =
            ", precision: [{upTo: 50, repeatability: 6, reproducibility: 14, delta: 20}, {repeatability: 4, delta: 7}]";
    private static final String CERTIFIED = "{'certified': {'acid': 32}, 'certifiedUncertainty': 1.6}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hplc-1", "ВЭЖХ № 2", "a: \"b\" #c\\", "null", "007", "a\u00A0b \uD83E\uDDEA"})
    void theSettingsGiveTheLineItsLargestRsd(String instrument) throws IOException {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal", "glucose");
        Controls.add(bench, "low", "glucose", "{'target': {'glucose': 30}}", around30());
        Controls.add(bench, "high", "glucose", "{'target': {'glucose': 40}}", 39, 40, 41, 40, 42, 38);
        var line = new Line(instrument, Bench.SUGARS);
        Method sugars = Bench.BUILT_IN.methodFor(line);
        var review = new PerformanceReview(Reviews.ALWAYS);
        review.add(line, sugars, Reviews.issued(bench, sugars));

        Adoption proposed = Iterables.getOnlyElement(review.performance().adoptions());
        Path settings = Files.writeString(folder.resolve("settings"), proposed.yaml());
        Method adopted = MethodCatalog.load(null, settings.toString()).methodFor(line);

        assertThat(proposed.loosens()).isFalse();
        assertThat(Reviews.of(bench, adopted, Reviews.ALWAYS).controls())
                .hasSize(2)
                .allSatisfy(it -> {
                    assertThat(it.adoptedRsd()).isEqualByComparingTo("4.71");
                    assertThat(it.methodRsd()).isEqualByComparingTo("4.8");
                });
    }

    @Test
    void aMethodWithNoPrecisionGetsItsFirst() throws IOException {
        Bench bench = calibrated("");
        Controls.add(bench, "CRM", "acid", CERTIFIED, around30());
        // With the six pairs that don't differ, σr = √(2 × 4² / 16) = 1.41 %.
        bench.determine("A", "acid", 19.6, 20.4, 25);
        bench.determine("B", "acid", 98, 102);

        Adoption proposed = ofMethodFile(bench, "");

        assertThat(proposed.yaml()).isEqualTo("""
                analytes:
                  - id: acid
                    precision:
                      - {repeatability: 3.948, delta: 16.9, sigmaRepeatability: 1.41}
                """);
        assertThat(loaded(proposed)).extracting(Precision::delta).containsExactly(new BigDecimal("16.9"));
    }

    @Test
    void otherBandsAndKeysStayAndAWorseFigureIsPointedOut() throws IOException {
        Bench bench = calibrated(BANDS);
        for (int i = 0; i < 6; i++) {
            bench.determine("S" + i, "acid", 19.6, 20.4); // σr = 4 / √2, over 6 / 2.8
        }

        Adoption proposed = ofMethodFile(bench, BANDS);

        assertThat(proposed.loosens()).isTrue();
        assertThat(loaded(proposed))
                .extracting(Yaml::numbers)
                .containsExactly(
                        "{upTo: 50, repeatability: 7.924, reproducibility: 14, delta: 20, sigmaRepeatability: 2.83}",
                        "{repeatability: 4, delta: 7}");
    }

    @Test
    void aMissingPeakCountsButSetsNoLimit() throws IOException {
        Bench bench = calibrated("");
        for (int i = 0; i < 7; i++) {
            bench.determine("S" + i, "acid", 20, 20);
        }
        bench.determine("missed", "acid", 20, 0);

        Performance found = Reviews.of(bench, own(HEAD.formatted("") + ACID), Reviews.ALWAYS);

        assertThat(found.repeatability()).singleElement().satisfies(it -> {
            assertThat(it.sigmaRepeatability()).isEqualByComparingTo("50"); // √(200² / 16)
            assertThat(it.notes()).containsExactly(Note.PAIR_WITH_ZERO);
        });
        assertThat(found.adoptions()).isEmpty();
    }

    @Test
    void whatAFileWouldRefuseIsNotProposed() throws IOException {
        Bench bench = calibrated(BANDS);
        Controls.add(bench, "CRM", "acid", CERTIFIED, 60, 60, 60, 60, 60, 60);
        for (int i = 0; i < 6; i++) {
            bench.determine("S" + i, "acid", 19, 21); // σr = 10 / √2, over 14 / 2.8
        }

        Performance found = Reviews.of(bench, own(HEAD.formatted(BANDS) + ACID), Reviews.ALWAYS);

        assertThat(found.adoptions()).isEmpty();
        assertThat(found.controls()).flatExtracting(ControlFigures::notes).containsExactly(Note.NO_SPREAD);
        assertThat(found.repeatability())
                .flatExtracting(RepeatabilityFigures::notes)
                .containsExactly(Note.OVER_REPRODUCIBILITY, Note.NO_SPREAD);
    }

    @ParameterizedTest
    @CsvSource({"mM, µM", "id: acid, id: other"})
    void resultsOfAnEarlierDefinitionAreShownButNotAdoptedInAnotherUnitOrName(String was, String is)
            throws IOException {
        Bench bench = calibrated(BANDS);
        Controls.add(bench, "CRM", "acid", CERTIFIED, around30());
        String file = HEAD.formatted(BANDS) + ACID;

        Performance found = Reviews.of(bench, own(file), own(file.replace(was, is)), Reviews.ALWAYS);

        assertThat(found.controls()).singleElement().satisfies(it -> {
            assertThat(it.mean()).isEqualByComparingTo("30");
            assertThat(it.methodRsd()).isNull();
            assertThat(it.notes()).containsExactly(Note.NOT_IN_METHOD);
        });
        assertThat(found.repeatability())
                .extracting(RepeatabilityFigures::pairs)
                .containsExactly(6L);
        assertThat(found.adoptions()).isEmpty();
    }

    private Bench calibrated(String precision) throws IOException {
        var bench = new Bench(catalog(HEAD.formatted(precision) + ACID), "own");
        bench.calibrate("cal", "acid");
        return bench;
    }

    private Adoption ofMethodFile(Bench bench, String precision) throws IOException {
        return Iterables.getLast(Reviews.of(bench, own(HEAD.formatted(precision) + ACID), Reviews.ALWAYS)
                .adoptions());
    }

    private List<Precision> loaded(Adoption proposed) throws IOException {
        return ((ExternalStandardDefinition)
                        own(HEAD.formatted("") + proposed.yaml()).definition())
                .analyte("acid")
                .precision();
    }

    private Method own(String file) throws IOException {
        return catalog(file).method("own").orElseThrow();
    }

    private MethodCatalog catalog(String file) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), file);
        return MethodCatalog.load(folder.toString(), null);
    }
}
