package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns of a sequence sheet that a laboratory's own method needs. */
class GatewayOwnMethodTest {
    private static final String METHOD = """
            id: own
            standard: Simulated procedure
            title: Alcohols
            calibration: {clause: 1, levels: 3, injections: 1, fit: line, minR2: 0.99}
            result: {clause: 2, significantDigits: 3, byVolume: mM, replicates: mean}
            internalStandards: [{id: propanol, name: propanol, concentration: 10}]
            analytes:
              - {id: methanol, name: methanol, internalStandard: propanol}
              - {id: ethanol, name: ethanol, internalStandard: propanol}
            """;

    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Internal standard|9.5|/internalStandards|{propanol:9.5}
            Internal standard propanol|9.5|/internalStandards|{propanol:9.5}
            Concentration propanol|9.5|/internalStandards|{propanol:9.5}
            Concentration propanol|9.5|/concentrations|{ethanol:2,methanol:1}
            Excluded analytes|ethanol=split peak|/excludedAnalytes|{ethanol:split peak}
            Excluded analyte ethanol|split peak|/excludedAnalytes|{ethanol:split peak}
            Excluded analyte ethanol|no|/excludedAnalytes|-
            Target pH|7|/target|-
            """)
    void aStandardsRow(String heading, String cell, String pointer, String expected) throws IOException {
        Gatewayed done = standard(heading, cell);

        assertThat(done.runs(pointer)).as(done.err()).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Excluded analytes|ethanol|write name=reason
            Excluded analyte ethanol|yes|needs the reason
            Ethanol (mM)|5|looks like the column concentrations
            Propanol (µg/L)|9.5|looks like the column internalStandards
            Internal standard ethanol|9.5|internalStandards.ethanol
            """)
    void aStandardsRowThatIsRefused(String heading, String cell, String cause) throws IOException {
        Gatewayed done = standard(heading, cell);

        assertThat(done.runs()).isEmpty();
        assertThat(done.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"Certified uncertainty,0.2", "Certified uncertainty ethanol,{ethanol:0.2}"})
    void aControlsRow(String heading, String expected) throws IOException {
        Gatewayed done = rehearse(
                "Preparation,Material,Target methanol,Certified ethanol," + heading, "control,1,QC,1.5,2.5,0.2");

        assertThat(done.runs("/target", "/certified", "/certifiedUncertainty"))
                .as(done.err())
                .containsExactly("{methanol:1.5} {ethanol:2.5} " + expected);
    }

    @Test
    void noAnalyteIsLeftOutOfASampleInSilence() throws IOException {
        assertThat(rehearse("Preparation,Excluded analytes", "sample,1,ethanol=split peak")
                        .err())
                .contains("NOT SENT", "applies only to a calibration");
    }

    private Gatewayed standard(String heading, String cell) throws IOException {
        return rehearse(
                "Calibration,Level,Concentration ethanol,Concentration methanol," + heading,
                "standard,c,1,2,1," + cell);
    }

    private Gatewayed rehearse(String headings, String cells) throws IOException {
        Path methods = Files.createDirectories(folder.path().resolveSibling("methods"));
        Files.writeString(methods.resolve("own.yaml"), METHOD);
        return folder.save(
                        "day.csv",
                        "Name,Inject Time,Area methanol,Area ethanol,Area propanol\nA,2026-03-02 10:00,1.5,2.5,9.5\n")
                .save("sequence.csv", "Name,Role," + headings + "\nA," + cells + "\n")
                .rehearse("--methods=" + methods, "--method=own");
    }
}
