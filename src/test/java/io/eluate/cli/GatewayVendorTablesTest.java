package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.eluate.testing.Xls;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sequence tables as Chromeleon and MagIC Net lay them out. The figures are simulated. */
class GatewayVendorTablesTest {
    private static final String SAMPLES = "--pattern=sample:*;preparation=1";
    private static final String ANIONS = "--method=gost-r-55339";
    private static final String MAGIC_NET =
            "Determination start;Ident;Sample type;Anions.Chloride.Retention time;Anions.Chloride.Height;"
                    + "Anions.Chloride.Area;Anions.Chloride.Concentration;Anions.Nitrate.Area\n \n";
    private static final String OVERVIEW = """
            Overview
            Name:||Monday|||Created On:|@2026-03-01T08:00
            No. |Injection Name|Position|Volume|Type|Level|Inject Time|Status
            |||µL||||
            1|Std 1|A1|25|Calibration Standard|1|@2026-03-02T09:00|Finished
            2|W-1|A2|25|Unknown||@2026-03-02T09:20|Interrupted
            """;
    private static final String CALIBRATION = """
            Calibration
            No. |Injection Name|Calibration Level|X Value|Y Value|Area|Height
            |||||µS*min|µS
            |||CD_1|CD_1|CD_1|CD_1
            |||Chloride|Chloride|Chloride|Chloride
            1|Std 1|1|1|0.25|0.25|1.5
            """;
    private static final String SUMMARY = """
            Summary
            Name:||Monday|||Created On:|@2026-03-01T08:00
            No. |Injection Name|Ret.Time|Area|Height|Amount
            ||min|µS*min|µS|mg/L
            ||CD_1|CD_1|CD_1|CD_1
            ||Chloride|Chloride|Chloride|Chloride
            1|Std 1|4.2|0.25|1.5|1
            2|W-1|4.3|0.75|4.5|3
            """;

    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @Test
    void chromeleonsTimeIsReadUnlessATimetableIsGiven() throws IOException {
        folder.save("day.csv", "Name,Inj. Date/Time,Cl Area,Cl Peak Height\nW-1,2026-03-02 16:40,9.5,40.5\n");

        assertThat(folder.rehearse(ANIONS, SAMPLES).runs("/runId", "/peaks/0/height"))
                .containsExactly("day-1@20260302T164000 40.5");
        assertThat(folder.rehearse(ANIONS, SAMPLES, "--first-injection=2026-03-02 09:00", "--injection-minutes=20")
                        .runs("/runId"))
                .containsExactly("day-1@20260302T090000");
    }

    @Test
    void aReportsWorksheetsMakeOneSequence() throws IOException {
        String nitrate = SUMMARY.replace("Summary", "More")
                .replace("Chloride", "Nitrate")
                .replace("0.75", "0.125");
        folder.save("day.xls", Xls.of(OVERVIEW, CALIBRATION, SUMMARY, nitrate));
        folder.save(
                "sequence.xls",
                Xls.of("S\nName|Role|Calibration|Level|Preparation\nStd 1|standard|c|1\nW-1|sample|||5"));

        assertThat(folder.rehearse(ANIONS)
                        .runs("/runId", "/role", "/injectionUl", "/interrupted", "/peaks/0/area", "/peaks/1/area"))
                .containsExactly(
                        "day-1@20260302T090000 calibration 25.0 - 0.25 0.25",
                        "day-2@20260302T092000 sample 25.0 true 0.75 0.125");
    }

    @Test
    void worksheetsThatDifferInAnAreaOrAreOfAnotherSequenceAreNotJoined() throws IOException {
        folder.save("day.xls", Xls.of(OVERVIEW, CALIBRATION.replace("0.25|1.5", "0.26|1.5"), SUMMARY));
        assertThat(folder.rehearse(ANIONS, SAMPLES).err()).contains("differ on the worksheets Calibration, Summary");
        assertThat(folder.rehearse(ANIONS, SAMPLES, "--worksheet=Summary").runs())
                .hasSize(2);

        folder.save("day.xls", Xls.of(OVERVIEW.replace("Monday", "Tuesday"), SUMMARY));
        assertThat(folder.rehearse(ANIONS, SAMPLES).err()).contains("has no time of its own", "--heading");
    }

    @Test
    void eachFigureMayHaveABlockOfItsOwn() throws IOException {
        String block = """
                Sample|Sample Name|%s
                No.||%s
                ||Chloride
                ECD_1|ECD_1|ECD_1
                1|W-1|%s
                2|W-2|n.a.
                |Average:|%3$s

                """;
        folder.save(
                "day.xls",
                Xls.of("Summary\n" + block.formatted("Amount", "mg/L", 3) + block.formatted("Area", "µS*min", 0.75)
                        + block.formatted("Height", "µS", 4.5) + block.formatted("Ret.Time", "min", 4.25)));
        Gatewayed done =
                folder.rehearse(ANIONS, SAMPLES, "--first-injection=2026-03-02 09:00", "--injection-minutes=20");

        assertThat(done.runs("/sample", "/peaks"))
                .containsExactly("W-1 [{name:Chloride,retentionMin:4.25,area:0.75,height:4.5}]", "W-2 []");
        assertThat(done.status()).as(done.err()).isZero();
    }

    @Test
    void magicNetsNewestRowsGoOnTopWithoutMovingTheOthers() throws IOException {
        String earlier = """
                2026-03-02 10:05:00 UTC+5:30;W-2;Sample;4.3;9.5;1.6125;7.5;
                2026-03-02 09:05:00 UTC+5:30;W-1;Sample;4.2;3.5;0.6605;3.2;0.336
                """;
        try (var service = new ReceivingService()) {
            Gatewayed first = folder.save("ic.csv", MAGIC_NET + earlier).sendTo(service, ANIONS, SAMPLES);
            folder.save("ic.csv", MAGIC_NET + "2026-03-02 11:05:00 UTC+5:30;W-3;Sample;4.3;5.5;1.1;5;\n" + earlier)
                    .sendTo(service, ANIONS, SAMPLES);

            assertThat(first.runs("/acquiredAt", "/covers", "/peaks").get(1))
                    .isEqualTo("2026-03-02T10:05:00+05:30 [Chloride,Nitrate]"
                            + " [{name:Chloride,retentionMin:4.3,area:1.6125,height:9.5}]");
            assertThat(service.ids())
                    .containsExactly("ic-1@20260302T090500 1", "ic-2@20260302T100500 1", "ic-3@20260302T110500 1");
        }
    }

    @Test
    void aMagicNetRowWithNoPeakIsUsualOnlyInABlank() throws IOException {
        folder.save("ic.csv", MAGIC_NET + """
                2026-03-02 09:05:00 UTC-6;Water;Blank;;;;;
                2026-03-02 10:05:00 UTC-6;W-1;Sample;;;;;
                2026-03-02 11:05:00 UTC-6;W-2;Sample;4.3;9.5;1.6125;7.5;invalid
                """);
        Gatewayed done = folder.rehearse(ANIONS, "--pattern=blank:Water", SAMPLES);

        assertThat(done.runs("/role")).containsExactly("blank");
        assertThat(done.err()).contains("(W-1): has no peak of any analyte", "'invalid' for the area of Nitrate");
        assertThat(folder.rehearse(ANIONS, SAMPLES, "--overrule=empty-area").runs())
                .hasSize(3);
    }
}
