package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodCheckCommandTest {
    private static final String SOUND = """
            id: acids
            standard: Simulated procedure
            title: Acids
            calibration: {clause: 1, levels: 3, injections: 1, fit: line, weight: 1/x, minR2: 0.99}
            result: {clause: 2, significantDigits: 3, byVolume: mM, replicates: mean}
            analytes:
              - {id: lactate, name: lactate, levels: [0.1,0.3,0.5]}
            """;

    @TempDir
    private Path folder;

    @Test
    void aSoundFileIsToldBackAsItWasUnderstood() throws IOException {
        Evaluated checked = check(SOUND);

        assertThat(checked.status()).isZero();
        assertThat(checked.out()).contains("no mistakes", "fit: line, by area, weighted 1/x", "0.1; 0.3; 0.5");
    }

    @Test
    void aSettingThatAnInternalStandardCannotUseIsRefused() throws IOException {
        Path method = Files.writeString(
                folder.resolve("own.yaml"),
                SOUND
                        + "eachAnalyte: {internalStandard: oxalate}\ninternalStandards: [{id: oxalate, name: oxalate, concentration: 1}]");
        Path settings = Files.writeString(
                folder.resolve("settings.yaml"),
                "methods: {acids: {analytes: {oxalate: {retentionMin: 4, stabilityLimit: 5}}}}");

        assertThat(Evaluated.ofCommand("method", "check", method, "--settings", settings)
                        .err())
                .contains("oxalate.stabilityLimit does not apply to an internal standard")
                .doesNotContain("retentionMin");
    }

    @Test
    void noMistakeHidesAnother() throws IOException {
        Evaluated checked = check("""
                id: my acids
                standard: Simulated procedure
                title: Acids
                calibration:
                  clause: 1
                  levels: 3
                  injections: one
                  fit: quadratic
                  wieght: 1/x
                  minR2: 99.5
                result: {clause: 2, byVolume: mM, replicates: mean}
                analytes:
                  - id: lactate
                    name: lactate
                    levels: [1, 2, 2]
                    range: {from: 5, to: 1}
                    internalStandard: oxalate
                sequence:
                  - {name: Std, role: calibration}
                """);

        assertThat(checked.status()).isOne();
        assertThat(checked.err()
                        .lines()
                        .skip(1)
                        .map(line -> line.replaceFirst(".*own.yaml:(\\d+): (\\S+) .*", "$1 $2")))
                .containsExactly(
                        "1 id",
                        "6 calibration.levels",
                        "7 calibration.injections",
                        "9 calibration.wieght",
                        "10 calibration.minR2",
                        "11 result",
                        "15 analytes[0].levels",
                        "16 analytes[0].range",
                        "17 analytes[0].internalStandard",
                        "19 sequence[0].level");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1,3,5]|1; 3; 5
            [0.5,1,10]|0.5; 1; 10
            [0,1,0,3,0,5]|has a comma between digits
            [1,5, 3, 5]|has a comma between digits
            [1,5,3,7]|a comma may be a decimal one
            """)
    void aListNeedsNoSpacesUnlessACommaMayBeDecimal(String list, String told) throws IOException {
        Evaluated checked = check(SOUND.replace("[0.1,0.3,0.5]", list));

        assertThat(checked.out() + checked.err()).contains(told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: "*", role: sample}, {name: Water, role: blank}|is never reached
            {name: S, role: sample, dilution: 0.1}|a tenfold dilution is 10
            {name: S, role: calibration, level: 4}|is a level that lactate does not have
            {name: S, role: calibration, level: 1, dilution: 2}|applies only to the roles sample
            """)
    void aSequenceThatCannotBeMeantIsRefused(String lines, String cause) throws IOException {
        assertThat(check(SOUND + "sequence: [" + lines + "]").err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "mg/L, g/100g, 1",
        "mg/L, %, 1",
        "IU/L, kIU/kg, 1",
        "mM, mg/kg, 1",
        "µg/mL, ug/kg, 1",
        "g/100 mL, g/kg, 1",
        "mg/L, μg/g, 0",
        "g/100 mL, %, 0",
        "mM, mmol/kg, 0",
        "ng/mL, ppb, 0",
        "IU/L, IU/kg, 0"
    })
    void aResultByMassKeepsTheScaleOfTheLevels(String byVolume, String byMass, int status) throws IOException {
        Evaluated checked =
                check(SOUND.replace("byVolume: mM", "byVolume: '%s', byMass: '%s'".formatted(byVolume, byMass)));

        assertThat(checked.status()).as(checked.err()).isEqualTo(status);
        assertThat(checked.err().contains("to go with " + byVolume)).isEqualTo(status == 1);
    }

    @Test
    void keysThatCannotBothApplyAreNamed() throws IOException {
        assertThat(check(SOUND.replace("byVolume", "decimals: 1, byVolume")
                                + "eachAnalyte: {rangeByMass: {from: 1, to: 2}}")
                        .err())
                .contains("has both decimals and significantDigits", "rangeByMass applies only where result.byMass");
    }

    @Test
    void severalFoldersAreOneSetOfMethods(@TempDir Path other) throws IOException {
        check(SOUND);
        Files.writeString(other.resolve("copy.yaml"), SOUND);
        String both = folder + File.pathSeparator + other;

        assertThat(Evaluated.of("--methods", both, "docs/examples/glucose.jsonl")
                        .err())
                .contains("copy.yaml:1: id is 'acids', which is taken by");
    }

    private Evaluated check(String yaml) throws IOException {
        return Evaluated.ofCommand("method", "check", Files.writeString(folder.resolve("own.yaml"), yaml));
    }
}
