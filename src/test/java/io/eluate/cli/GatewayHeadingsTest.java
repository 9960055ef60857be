package io.eluate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --heading} makes of layouts that Eluate doesn't know. */
class GatewayHeadingsTest {
    private static final String SAMPLES = "--pattern=sample:*;preparation=1";

    private ExportFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path home) throws IOException {
        folder = new ExportFolder(home);
    }

    @Test
    void anUnknownTableIsRefusedWithTheFlagAndReadWithIt() throws IOException {
        folder.save("day.csv", "Kennung;Tag;Uhr;G-F;G-H;G-T;Skip\nJ-1;2026-03-02;10:00;1500,5;70,5;486;x\n");
        assertThat(folder.rehearse(SAMPLES).err()).contains("NOT SENT", "--heading");

        Gatewayed done = folder.rehearse(
                SAMPLES,
                "--heading=kennung=name",
                "--heading=Tag=date",
                "--heading=Uhr=time",
                "--heading=G-F=area glucose",
                "--heading=G-H=glucose height",
                "--heading=G-T=retention time glucose (s)",
                "--heading=Skip=ignore");
        assertThat(done.runs("/runId", "/sample", "/peaks"))
                .containsExactly("day-1@20260302T100000 J-1 [{name:glucose,retentionMin:8.1,area:1500.5,height:70.5}]");
        assertThat(done.err()).doesNotContain("not read");
    }

    @Test
    void aTablesOwnColumnsMayStandInForTheSheet() throws IOException {
        folder.save("day.csv", """
                Determination start,Ident,Sample type,Info 1,Value 1,Info 2,Sugars.Glucose.Area
                2026-03-02 09:00:00 UTC-6,Sugars,Standard 2,,,,1400.5
                2026-03-02 10:00:00 UTC-6,Sugars,Sample,J-1,20,,1500.5
                2026-03-02 11:00:00 UTC-6,Sugars,Sample,J-2,10,air bubble,16.5
                """);
        Gatewayed done = folder.rehearse(
                "--pattern=calibration:*;calibration=c",
                "--heading=Sample type=role",
                "--heading=Info 1=label code",
                "--heading=Value 1=dilution",
                "--heading=Info 2=excluded");

        assertThat(done.runs("/role", "/level", "/labels/code", "/preparation/0/factor", "/excluded"))
                .containsExactly("calibration 2 - - -", "sample - J-1 20.0 -", "sample - J-2 10.0 air bubble");
        assertThat(folder.rehearse(
                                "--pattern=calibration:*;calibration=c",
                                SAMPLES,
                                "--heading=Sample type=role",
                                "--heading=Info 1=sample")
                        .runs("/role", "/sample"))
                .containsExactly("calibration -", "sample J-1", "sample J-2");
    }

    @Test
    void aSheetAndAFileOfOneInjectionAreMappedToo() throws IOException {
        folder.save("001.csv", "Start:,2026-03-02 10:00\nStoff,Zeit,Fläche,Roh\nGlucose,8.1,1500.5,1400.5\n")
                .save("sequence.csv", "Datei,Art,Sample,Verd\n001,sample,J-1,20\n");
        try (var service = new ReceivingService()) {
            for (String area : List.of("Fläche", "Fläche", "Roh")) {
                folder.sendTo(
                        service,
                        "--heading=Datei=file",
                        "--heading=Art=role",
                        "--heading=Verd=preparation",
                        "--heading=Start=time",
                        "--heading=Stoff=compound",
                        "--heading=" + area + "=area");
            }

            assertThat(service.ids()).containsExactly("001@20260302T100000 1", "001@20260302T100000 2");
            assertThat(service.received)
                    .extracting(run -> run.at("/peaks/0/area").asDouble())
                    .containsExactly(1500.5, 1400.5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Started|expected a heading, = and its meaning
            Started=colour|is no meaning
            A=area glukose|has no compound 'glukose'; expected one of
            b=time|given twice
            """)
    void aMistakenFlagStopsTheGateway(String flag, String cause) {
        Gatewayed done = folder.rehearse("--heading=B=name", "--heading=" + flag);

        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains("--heading '" + flag + "'", cause);
    }
}
