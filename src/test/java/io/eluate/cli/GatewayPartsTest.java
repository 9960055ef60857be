package io.eluate.cli;

import static io.eluate.testing.SequenceExports.LABSOLUTIONS;
import static io.eluate.testing.SequenceExports.OPENLAB;
import static io.eluate.testing.SequenceExports.labSolutions;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.testing.Xls;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that have a peak table for each of several injections. */
class GatewayPartsTest {
    private static final String SAMPLES = "--pattern=sample:J*;preparation=1";
    private static final String BLANKS = "--pattern=blank:Water";

    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @Test
    void openLabsPeaksAreJoinedToTheirLines() throws IOException {
        Gatewayed done = folder.save("day.csv", OPENLAB).rehearse(SAMPLES, BLANKS);

        assertThat(done.runs("/runId", "/sample", "/covers", "/peaks/0/height", "/peaks/1/area"))
                .containsExactly(
                        "day-1@20260302T090000 - [Glucose,Fructose] - -",
                        "day-3@20260302T094000 J-1 [Glucose,Fructose] 70.5 900.75",
                        "day-4@20260302T100000 J-2 [Glucose,Fructose] 75.5 -");
        assertThat(done.status()).as(done.err()).isZero();
    }

    @Test
    void aLineMayBeInjectedTwice() throws IOException {
        folder.save("day.csv", OPENLAB.replace("4,A4,J-2", "3,A3,J-1").replace("4,Glucose,J-2,1", "3,Glucose,J-1,2"));

        assertThat(folder.rehearse(SAMPLES).runs("/runId", "/peaks/0/area"))
                .containsExactly("day-3@20260302T094000 1500.25", "day-4@20260302T100000 1600.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4,Glucose,J-2|5,Glucose,J-2|0|line 12 whose line, name or time fits none
            4,Glucose,J-2|4,Glucose,J-9|0|line 12 whose line, name or time fits none
            J-2,1,|J-2,2,|0|line 12 whose line, name or time fits none
            1600.25|#N/A|2|injection 4
            1600.25,75.5,,|1600,25,75.5,1,1|2|injection 4
            A1,Water|A1,J-0|2|has no peak of any analyte
            """)
    void aPeakThatIsInDoubtIsNotSent(String sound, String faulty, int sent, String cause) throws IOException {
        Gatewayed done = folder.save("day.csv", OPENLAB.replace(sound, faulty)).rehearse(SAMPLES, BLANKS);

        assertThat(done.runs()).hasSize(sent);
        assertThat(done.err()).contains(cause);
    }

    @Test
    void withoutAListEachPeakHasItsInjectionsNameAndTime() throws IOException {
        folder.save("day.csv", """
                Sample Name,Date Acquired,Name,RT,Area,Dilution
                J-1,2026-03-02 10:00,Glucose,8.1,1500,1
                J-1,2026-03-02 10:20,Glucose,8.1,1510,1
                J-2,2026-03-02 10:40,Glucose,8.1,1600,5
                """);
        Gatewayed done = folder.rehearse(SAMPLES);

        assertThat(done.runs("/sample", "/peaks/0/area")).containsExactly("J-1 1500.0", "J-1 1510.0");
        assertThat(done.err()).contains("states a dilution of 5");
    }

    @Test
    void eachOfLabSolutionsExportsGoesWithItsOwnRun() throws IOException {
        folder.save("ASCIIData.txt", LABSOLUTIONS)
                .save("sequence.csv", "Injection,Name,Role,Preparation\n1,,sample,5\n,J-2,sample,10\n");
        Gatewayed done = folder.rehearse();

        assertThat(done.runs("/runId", "/sample", "/preparation/0/factor"))
                .containsExactly("ASCIIData-1@20260302T100000 J-1 5.0", "ASCIIData-2@20260302T110000 J-2 10.0");
        assertThat(new String(done.runs().get(1).at("/file/base64").binaryValue(), UTF_8))
                .contains("J-2", "1600")
                .doesNotContain("J-1");
    }

    @Test
    void ofAFileThatGrowsOnlyWhatIsNewIsSent() throws IOException {
        try (var service = new ReceivingService()) {
            folder.save("ASCIIData.txt", LABSOLUTIONS.stripTrailing() + "\n").sendTo(service, SAMPLES);
            folder.save(
                    "ASCIIData.txt",
                    LABSOLUTIONS
                            + labSolutions("J-3", 12, "many")
                            + labSolutions("J-1", 10, "1555")
                            + labSolutions("J-4", 13, "1800"));
            Gatewayed done = folder.sendTo(service, SAMPLES);
            folder.sendTo(service, SAMPLES);

            assertThat(service.ids())
                    .containsExactly(
                            "ASCIIData-1@20260302T100000 1",
                            "ASCIIData-2@20260302T110000 1",
                            "ASCIIData-1@20260302T100000 2",
                            "ASCIIData-5@20260302T130000 1");
            assertThat(done.err()).contains("injection 3: with its [Header] as line 1", "more than once");
        }
    }

    @Test
    void eachInjectionMayHaveAWorksheet() throws IOException {
        String sheet =
                "%s\nInjection Name:|%1$s\nInjection Date/Time:|@2026-03-02T%d:00\nPeak Name|RT|Area\nGlucose|8.1|%d";
        folder.save("day.xls", Xls.of(sheet.formatted("J-1", 10, 1500), sheet.formatted("J-2", 11, 1600)));

        assertThat(folder.rehearse(SAMPLES).runs("/runId", "/sample", "/peaks/0/area"))
                .containsExactly("day-1@20260302T100000 J-1 1500.0", "day-2@20260302T110000 J-2 1600.0");
    }
}
