package io.eluate.instrumentfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.testing.Xls;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

class XlsReaderTest {
    @Test
    void cellsAreReadAsExcelShowsThem() throws Exception {
        byte[] book = Xls.of("S\nГлюкоза||1234.5|@2026-03-02T13:20:05\n=0.1+0.2|=A1&\"!\"|=1/0|=1<2|=\"\"|7");

        assertThat(cells(book))
                .containsExactly(
                        List.of("Глюкоза", "", "1234.5", "2026-03-02T13:20:05"),
                        List.of("0.3", "Глюкоза!", "#DIV/0!", "true", "", "7"));
    }

    @Test
    void datesMayCountFrom1904() throws Exception {
        HSSFWorkbook book = Xls.workbook("S\n@2022-03-01T09:00");
        ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                .setWindowing((short) 1);

        assertThat(cells(Xls.bytes(book))).containsExactly(List.of("2026-03-02T09:00:00"));
    }

    @Test
    void textsRunOnOverManyRecords() throws Exception {
        List<String> names = IntStream.range(0, 2000)
                .mapToObj(i -> (i % 3 == 0 ? "проба " : "sample ") + i)
                .toList();

        assertThat(cells(Xls.of(names.stream().collect(Collectors.joining("\n", "S\n", "")))))
                .extracting(row -> row.get(0))
                .isEqualTo(names);
    }

    @Test
    void whatIsHiddenIsToldOf() throws Exception {
        HSSFWorkbook book = Xls.workbook("Peaks\nName|RT|Area\nglucose|8.5|1234.5", "Old\nName|RT|Area\nglucose|8|1");
        book.setSheetHidden(1, true);
        book.getSheetAt(0).getRow(1).setZeroHeight(true);
        InstrumentFile file = InstrumentFiles.read(Xls.bytes(book), FileLimits.DEFAULT);

        assertThat(file.format()).isEqualTo("xls");
        assertThat(TextFiles.peaks(file.channels().get(0))).containsExactly("glucose 8.5 1234.5");
        assertThat(String.join("; ", file.remarks())).contains("hidden rows, from row 2", "not read: \"Old\"");
    }

    @Test
    void aReportsSheetWithoutAreasIsPassedOver() throws Exception {
        InstrumentFile file = InstrumentFiles.read(
                Xls.of("""
                        Integration
                        Injection Name:||J-1|||Run Time (min):|10
                        Injection Date/Time:||@2026-03-02T10:00|||Sample Weight:|1
                        No. |Peak Name|Retention Time|Area|Height|Relative Area|Amount
                        ||min|µS*min|µS|%|mg/L
                        1|Chloride|4.2|0.5|3.1|100|2
                        n.a.|Nitrate|n.a.|n.a.|n.a.|n.a.|n.a.
                        Total:|||0.5|3.1|100|
                        """, "Peak Analysis\nNo.|Peak Name|Retention Time|Width (50%)\n1|Chloride|4.2|0.1"),
                FileLimits.DEFAULT);

        assertThat(file.header().sampleName() + " " + file.header().acquired()).isEqualTo("J-1 2026-03-02T10:00:00");
        assertThat(TextFiles.peaks(file.channels().get(0))).containsExactly("Chloride 4.2 0.5");
        assertThat(file.remarks()).contains("the sheet \"Peak Analysis\" has no areas, and is not read");
    }

    @Test
    void damageSizeAndOtherCompoundFilesAreRefused() throws Exception {
        byte[] book = Xls.of("S\n" + "a|1\n".repeat(500));
        var other = new ByteArrayOutputStream();
        try (var file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(new byte[9]), "Raw Data");
            file.writeFilesystem(other);
        }

        assertThatThrownBy(() -> cells(Arrays.copyOf(book, book.length / 2))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> SheetFiles.read(book, new FileLimits(1 << 20, 2000, 9)))
                .hasMessageContaining("too many cells");
        assertThatThrownBy(() -> cells(other.toByteArray())).hasMessageContaining("instrument's own data file");
    }

    private static List<List<String>> cells(byte[] book) throws UnreadableFileException {
        return SheetFiles.read(book, FileLimits.DEFAULT).get(0).rows().stream()
                .map(Row::cells)
                .toList();
    }
}
