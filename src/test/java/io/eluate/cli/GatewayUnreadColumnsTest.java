package io.eluate.cli;

import static io.eluate.cli.Gatewayed.export;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sheet's columns that are not read, and the rows that they stop. */
class GatewayUnreadColumnsTest {
    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dilutoin       | 5       | false
            Extra dilution | 5       | false
            Dil. Fact.     | 1       | true
            Total dilution | 20      | true
            Exluded        | bubble  | false
            Exluded        | no      | true
            Skip           | x       | false
            Include        | no      | false
            Include        | yes     | true
            Исключенно     | да      | false
            Aquired        | 10:00   | false
            Aliqot         | 5       | true
            Aliqot         | 2       | false
            Injection date | Monday  | true
            Solution       | aqueous | true
            Sampler        | A       | true
            Vial           | 7       | true
            Further diluted   | 2          | false
            Further diluted   | yes        | false
            Further diluted   | no         | true
            Dilution 2        | 20         | false
            Aliquot 2         | 5          | false
            Diluted by        | 2          | false
            Diluted by        | Ivanova    | true
            Diluted           | yes        | true
            Preparation date  | 01/01/2026 | true
            Preparation method | filtered  | true
            Preparation method | 5/50      | false
            Dilution solvent  | 80:20      | true
            Flask no.         | 14         | true
            Дата разбавления  | 01.01.2026 | true
            Подготовил        | Иванова    | true
            Added by          | Ivanova    | true
            Sample type       | juice      | true
            Sample type       | Unknown    | true
            Sample type       | Blank      | false
            Sample type       | type       | true
            Excluded (yes/no) | yes        | false
            Dilution #2       | 20         | false
            Dilution in solvent | 5        | false
            Preparation notes | 0.45 µm filter | true
            Preparation notes | x2         | false
            Glucose           | 30         | true
            """)
    void anUnreadColumnThatLooksImportantStopsTheRowsThatFillItIn(String heading, String cell, boolean sent)
            throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 20))
                .save("sequence.csv", "file,role,preparation,%s\na,sample,5/100,%s\n".formatted(heading, cell));
        Gatewayed done = folder.rehearse();

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err()).contains("these columns are not read: " + heading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Amount glucose        | 20    | false
            Glucose, g/L          | 20    | false
            C (глюкоза), г/дм3    | 20    | false
            Nominal               | 20    | false
            Glucose, g/L          | 16,0  | true
            Glucose, mg/L         | 16000 | true
            Amount fructose       | 12    | true
            Amount fructose       | 16    | false
            Glucose lot           | 4471  | true
            Area glucose          | 12800 | true
            """)
    void aStandardsStrengthUnderAnotherHeadingIsTheOneThatIsApplied(String heading, String cell, boolean sent)
            throws IOException {
        Gatewayed done = folder.save("s.txt", export("S", 9, "1", 20))
                .save(
                        "sequence.csv",
                        "file;role;calibration;level;concentration;%s\ns;standard;c;1;fructose=12;%s\n"
                                .formatted(heading, cell))
                .rehearse();

        assertThat(done.runs()).as(done.err()).hasSize(sent ? 1 : 0);
        assertThat(done.err().contains("looks like the column concentrations")).isEqualTo(!sent);
    }

    @Test
    void ofTwoColumnsForOneThingThePlainerIsReadUnlessAFigureHangsOnIt() throws IOException {
        folder.save("a.txt", export("J-1", 10, "1", 20))
                .save(
                        "sequence.csv",
                        "file,sample type,type,preparation,notes,comments\na,juice,sample,20,cloudy,late\n");
        assertThat(folder.rehearse().err()).contains("not read: sample type, comments", "1 to send");

        folder.save("sequence.csv", "file,role,preparation,dilution\na,sample,5/100,2\n");
        assertThat(folder.rehearse().err()).contains("has two columns for preparation", "0 to send");
    }
}
