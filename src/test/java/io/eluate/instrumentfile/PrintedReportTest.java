package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.assertRejected;
import static io.eluate.instrumentfile.TextFiles.channel;
import static io.eluate.instrumentfile.TextFiles.peaks;
import static io.eluate.instrumentfile.TextFiles.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All the reports here are simulated. */
class PrintedReportTest {
    static final String TOTALCHROM = """
            "=========="
            "Software Version:",6.3.2.0646,"Date:","03-03-2026 09:00:00"
            "Operator:","manager","Sample Name:","J-1"
            "Instrument Name:","GC","Channel:","A"
            "Sample Amount:",1,0000,"Dilution Factor:",2,50
            "Data Acquisition Time:","02-03-2026 13:00:05","Cycle:",8
            "Peak","Component","Time","Area","Height","Area"
            "#","Name","[min]","[µV·s]","[µV]","[%]"
            ------,------,------,------,------,------
            1,"","1,704","250,10",1,25e+06,"20,00"
            -,"Methanol","3,941","0,00","0,00","0,00"
            2,"Citric acid","8,140","1000,40","70,00","80,00"
            "","","",------,------,------
            "","","","1250,50",1,25e+06,"100,00"
            "Warning -- Signal level out-of-range in peak"
            "Missing Component Report"
            "Component","Expected Retention (Calibration File)"
            ------,------
            "Methanol","3,941"
            """;

    static final String EMPOWER = """
            "S A M P L E      I N F O R M A T I O N"
            "Injection Volume:"|" 10.00 ul"
            "Sample Name:"|" J-1 "|"Date Acquired:"|" 3/2/26 1:00:05 PM "
            "Channel Name:"|"2487Channel 1"|"Proc. Chnl. Descr.:"|"210nm"
            "1"|"Citric acid"
            "0.00"|"0.00"|"3.00"|"6.00"|"9.00"
            "Name"|"RT"|"Area"|"Height"|"Amount"
            "1"|"1.704"|"250.1"|"12"
            "2"|"Methanol"|"3.941"
            "Page:  1 of 2"|"Report Method:  Acids"
            "Sample Name:"|" J-1 "
            "Name"|"RT"|"Area"|"Height"|"Amount"
            "3"|"Citric acid"|"8.140"|"1000.4"|"70"|"1.5"
            "Page:  2 of 2"|"Report Method:  Acids"
            """.replace('|', '\t').replace('\n', '\r');

    static final String OPENLAB = """
            ┌───────────┬───┬──────────────┬───────────┐
            │Sample Name│J- │Injection date│2026-03-02 │
            │           │1  │              │13:00+03:00│
            └───────────┴───┴──────────────┴───────────┘
              ┌───────┬────────────────┐
              │Signal:│DAD1A,Sig=210,4 │
              └───────┴────────────────┘
              ┌───────┬───┬──────┬──────┬───────┐
              │    RT │Typ│  Area│ Area%│Name   │
              │ [min] │e  │      │      │       │
              ├───────┼───┼──────┼──────┼───────┤
              │ 1.704 │BV │250.10│ 20.00│       │
              ├───────┼───┼──────┼──────┼───────┤
              │ 8.140 │VB │ 1000.│ 80.00│Citric │
              │       │   │    40│      │acid   │
              ├───────┼───┼──────┼──────┼───────┤
              │       │Sum│   125│      │       │
              │       │   │  0.50│      │       │
              └───────┴───┴──────┴──────┴───────┘
            ┌──────────┬─────────────┐
            │Acids.rdl │ Page 1 of 1 │
            ══════════════════════════
            """;

    private static final List<String> PEAKS = List.of("null 1.704 250.1", "Citric acid 8.14 1000.4");

    static Stream<Named<String>> reports() {
        return Stream.of(
                Named.of("TotalChrom", TOTALCHROM), Named.of("Empower", EMPOWER), Named.of("OpenLab", OPENLAB));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void aReportGivesThePeaksThatWereFoundHoweverItWasSaved(String report) throws Exception {
        String windows = report.replaceAll("\\R", "\r\n");

        for (byte[] saved : List.of(
                report.getBytes(UTF_8), report.strip().getBytes(UTF_8), windows.getBytes(StandardCharsets.UTF_16))) {
            assertThat(read(saved).channels()).extracting(TextFiles::peaks).containsExactly(PEAKS);
        }
    }

    @Test
    void eitherDecimalMarkIsRead() throws Exception {
        assertThat(peaks(channel(
                        TOTALCHROM.replaceAll("\"(\\d+),(\\d+)\"", "$1.$2").replace("1,25e", "1.25e"))))
                .isEqualTo(PEAKS);
        assertThat(peaks(channel(EMPOWER.replaceAll("(?<=\\d)\\.", ",")))).isEqualTo(PEAKS);
        assertThat(peaks(channel(OPENLAB.replaceAll("(?<=\\d)\\.", ",")))).isEqualTo(PEAKS);
    }

    @Test
    void theFieldsTellOfTheInjection() throws Exception {
        assertThat(read(TOTALCHROM).header())
                .isEqualTo(new Header("J-1", "02-03-2026 13:00:05", "manager", null, 2.5, false));
        assertThat(read(TOTALCHROM).remarks()).singleElement().asString().contains("out-of-range");
        assertThat(read(EMPOWER).header()).isEqualTo(new Header("J-1", "3/2/26 1:00:05 PM", null, 10.0, null, false));
        assertThat(read(OPENLAB).header()).isEqualTo(new Header("J-1", "2026-03-02 13:00+03:00", null));
        assertThat(List.of(channel(EMPOWER), channel(OPENLAB)))
                .extracting(Channel::wavelengthNm)
                .containsOnly(210.0);
    }

    @ParameterizedTest
    @MethodSource("reports")
    void twoInjectionsOfOneSampleStayApart(String report) throws Exception {
        String two = report
                + report.replace(":00:05", ":20:05").replace("13:00+", "13:20+").replace("10.00 ul", "20.00 ul");
        byte[] bytes = two.getBytes(UTF_8);

        assertRejected(two, "a second report");
        var headers = new ArrayList<Header>();
        for (ExportPart part : ExportParts.of(bytes, SheetFiles.read(bytes, FileLimits.DEFAULT), FileLimits.DEFAULT)) {
            InstrumentFile own = part.reading().read();
            assertThat(own.channels()).extracting(TextFiles::peaks).containsExactly(PEAKS);
            headers.add(own.header());
        }
        assertThat(headers).hasSize(2).first().isEqualTo(read(report).header());
        assertThat(headers.get(1))
                .isEqualTo(read(two.substring(report.length())).header());
    }

    @ParameterizedTest
    @MethodSource("reports")
    void aSecondTableThatNothingTellsApartIsRefused(String report) {
        assertRejected(report + report, "second");
    }

    @ParameterizedTest
    @MethodSource("reports")
    void aCutBetweenTwoPeaksIsRefused(String report) {
        String upToPeak = report.substring(0, report.indexOf(report.contains("8,140") ? "8,140" : "8.140"));

        assertRejected(upToPeak.replaceFirst(".*\\z", ""), "cut off");
    }

    @Test
    void empowersOtherTablesAndStrayLinesLoseNoPeak() throws Exception {
        String suitability = "Name\tRT\tTailing\r1\tCitric acid\t8.140\t1.1\r";

        assertThat(peaks(channel(EMPOWER + suitability))).isEqualTo(PEAKS);
        assertThat(peaks(channel(EMPOWER.replace("\"3\"\t", "continued\r3\t")))).isEqualTo(PEAKS);
    }

    @Test
    void aTotalChromTableNeedsNoTotals() throws Exception {
        assertThat(peaks(channel(TOTALCHROM.replaceAll("(?m)^\"\",.*\n", "")))).isEqualTo(PEAKS);
    }

    @Test
    void aWarningOfTheRangeMarksTheTallestPeakClipped() throws Exception {
        assertThat(channel(TOTALCHROM).peaks()).extracting(it -> it.clipped()).containsExactly(true, null);
        assertThat(channel(TOTALCHROM.replaceFirst(".*Warning.*\n", "")).peaks())
                .allMatch(it -> it.clipped() == null);
    }

    @Test
    void aLostRowIsRefused() {
        assertRejected("1,1.7,\"BB  \",0.05,250,80,20\n2,8.1,\"BB  \",0.1,500,70,40\n", "is cut off");
        assertRejected(TOTALCHROM.replaceFirst("1,\"\",.*\n", ""), "don't add up");
        assertRejected(OPENLAB.replaceFirst(".*1.704.*\n", ""), "don't add up");
        assertRejected(EMPOWER.replaceFirst(".*Methanol.*\r", ""), "a row may have been lost");
    }

    @Test
    void aBlankHasAnEmptyTable() throws Exception {
        assertThat(channel(EMPOWER.replaceAll("\"[123]\"\t.*\r", "")).peaks()).isEmpty();
        assertThat(channel(TOTALCHROM.replaceFirst("(?s)\"Peak\".*", "\"No peaks available to report\"\n"))
                        .peaks())
                .isEmpty();
    }

    @Test
    void eachSignalOfOpenLabIsAChannel() throws Exception {
        assertThat(read(OPENLAB + OPENLAB.replace("DAD1A,Sig=210", "DAD1B,Sig=254"))
                        .channels())
                .extracting(Channel::wavelengthNm, TextFiles::peaks)
                .containsExactly(tuple(210.0, PEAKS), tuple(254.0, PEAKS));
    }

    @Test
    void aSplitNumberInAPlainTableIsNotTakenForEmpowersNumbering() {
        assertRejected("Date Acquired:,3/2/26\nVial,Name,RT,Area\n1,glucose,8,14,1500\n", "5 cells");
    }
}
