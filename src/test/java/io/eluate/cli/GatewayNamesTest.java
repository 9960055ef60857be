package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the name that an instrument gives an injection says against its row or its pattern. */
class GatewayNamesTest {
    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STD1   | sample  | J-1       |             | as the calibration run of sequence.csv row 2 is
            STD3   | sample  | J-1       |             | as a standard would be
            Blank  | sample  | J-1       |             | as a blank would be
            J-7    | sample  | J-8       | J-8         | and sequence.csv row 3 calls it 'J-8'
            Orange | sample  | J-8       | Apple       | calls it 'Apple'
            J-12   | sample  | J-1 apple |             | which is the sample of sequence.csv row 4
            STD1   | sample  | STD1      |             |
            STD1   | sample  | QC-3      |             |
            Blank  | sample  | blank 2   |             |
            J-1_2  | sample  | J-1       |             |
            J-8    | sample  | J-8       | Apple juice |
            Vial 3 | sample  | J-8       | J-8         |
            apple  | sample  | J-8       | Яблочный    |
            J-12 blank | blank |         |             |
            """)
    void aNameIsHeldAgainstTheSheetAndTheOtherFiles(
            String inFile, String role, String sample, String name, String cause) throws IOException {
        Gatewayed done = folder.save("0.txt", export("STD2", 8))
                .save("1.txt", export("STD1", 9))
                .save("2.txt", export(inFile, 10))
                .save("sequence.csv", """
                        file,role,calibration,level,sample,sample name,preparation
                        1,standard,c,1,,,
                        2,%s,,,%s,%s,20
                        3,sample,,,J-12,,20
                        0,standard,c,2,,,
                        """.formatted(role, sample, name).replace("null", ""))
                .rehearse();

        assertThat(done.runs()).as(done.err()).hasSize(cause == null ? 3 : 2);
        if (cause != null) {
            assertThat(done.err()).contains(cause, "--overrule sample-name");
        }
    }

    @Test
    void aNameThatEveryFileBearsSaysNothing() throws IOException {
        folder.save("1.txt", export("Standard", 9))
                .save("2.txt", export("Standard", 10))
                .save(
                        "sequence.csv",
                        "file,role,calibration,level,sample,preparation\n1,standard,c,1,,\n2,sample,,,J-1,20\n");

        assertThat(folder.rehearse().runs()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"J-1,true", "002,true", "J-2,false"})
    void theCodeMayBeTheFilesSampleId(String id, boolean sent) throws IOException {
        Gatewayed done = folder.save("a.txt", export("apple\nSample ID\t" + id, 10))
                .save("sequence.csv", "file,role,sample,preparation\na,sample,J-1,20\nb,sample,J-2,20\nc,sample,2,20\n")
                .rehearse();

        assertThat(done.runs()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("has the sample id 'J-2'")).isEqualTo(!sent);
    }

    @Test
    void aSpikeMayBearTheNameOfItsSample() throws IOException {
        folder.save("a.txt", export("J-1", 10)).save("b.txt", export("J-1", 11)).save("sequence.csv", """
                file,role,sample,preparation,spike of,added
                a,sample,J-1,20,,
                b,spike,J-1s,20,J-1,glucose=30
                """);

        assertThat(folder.rehearse().runs()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "J-2 1:50,50",
        "J-2 dil 1:50,50",
        "J-2 1+49,50",
        "J-2 DF50,50",
        "J-2x50,50",
        "J-2 2/100,50",
        "J-2 50-fold,50",
        "J-2 undiluted,1",
        "J-2 без разбавления,1",
        "J-2 5/100 x2,2",
        "J-2 1:20,",
        "J-2 1:19,",
        "J-2 5/100,",
        "J-2 DF20,",
        "J-2 3/26,",
        "J-2/100,",
        "J-2 10:30,",
        "J-DF50,",
        "J-2 6x200ml,"
    })
    void aDilutionInANameIsThePatterns(String name, String factor) throws IOException {
        Gatewayed done = folder.save("a.txt", export(name, 10)).rehearse("--pattern=sample:J-*;preparation=5/100");

        assertThat(done.runs()).as(done.err()).hasSize(factor == null ? 1 : 0);
        assertThat(done.err().contains("has a dilution of " + factor + " in its name"))
                .isEqualTo(factor != null);
    }

    private static String export(String name, int hour) {
        return Gatewayed.export(name, "2026-03-02 " + hour + ":00", 1500);
    }
}
