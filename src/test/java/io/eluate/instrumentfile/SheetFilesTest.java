package io.eluate.instrumentfile;

import static io.eluate.instrumentfile.TextFiles.workbook;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.VisibilityState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, Глюкоза",
        "UTF-8, true, Глюкоза",
        "UTF-16LE, false, Глюкоза",
        "UTF-16LE, true, Глюкоза",
        "UTF-16BE, false, Глюкоза",
        "UTF-16BE, true, Глюкоза",
        "windows-1251, false, Глюкоза",
        "windows-1251, false, СОК ЯБЛОЧНЫЙ",
        "windows-1251, false, Е102",
        "KOI8-R, false, Лимонная кислота",
        "IBM866, false, Лимонная кислота",
        "windows-1252, false, Tréhalose 5 µl",
        "windows-1252, false, Äpfelsäure Größe",
        "windows-1252, false, 5 µS 20 °C µV ±1",
        "windows-1251, false, ИВАНОВ",
        "windows-1251, false, Сахароза мВ мкСм",
        "windows-1251, false, Иванов Сорбит",
        "Big5, false, 下午",
        "Big5, false, 柳橙汁 檸檬酸",
        "GBK, false, 葡萄糖",
        "GBK, false, 橙汁饮料 柠檬酸",
        "Shift_JIS, false, グルコース",
        "Shift_JIS, false, みかん クエン酸",
        "EUC-KR, false, 포도당",
        "EUC-KR, false, 오렌지 음료 구연산"
    })
    void readsAnyEncoding(String charset, boolean marked, String name) throws Exception {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "Name;Area\r\n" + name + ";1\r\n").getBytes(charset);

        assertThat(cells(bytes)).containsExactly(List.of("Name", "Area"), List.of(name, "1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;b\nx, y;1,5\n",
                "a\tb\rx, y\t1,5",
                "a,b\r\n\"x, y\",\"1,5\"\r\n",
                "sep=|\na|b\nx, y|1,5\n",
                "Lab, room 2\nMonday, noon\n\na;b\n;\n x, y ;1,5\n",
                "Lab; room 2\na,b\n\"x, y\",\"1,5\"\n"
            })
    void findsTheSeparator(String text) throws Exception {
        assertThat(cells(text.getBytes(UTF_8))).endsWith(List.of("a", "b"), List.of("x, y", "1,5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234        | 0,5    | 1.234
            1,234        | 0.5    | 1234
            1.234        | 0,5    | 1234
            1.234        | 7      | 1.234
            1,234        | 1.000,5| 1.234
            1,234,567    | 7      | 1234567
            1 234,5      | 7      | 1234.5
            1\u00A0234,5 | 7      | 1234.5
            1'234.5      | 7      | 1234.5
            −1,5E+03     | 7      | -1500
            n.a.         | 7      |
            """)
    void theOtherNumbersDecideTheDecimalMark(String cell, String other, Double expected) throws Exception {
        assertThat(first(cell, other)).isEqualTo(expected);
    }

    @Test
    void anAmbiguousOrBrokenNumberIsNamedWithItsPlace() {
        assertThatThrownBy(() -> first("1,234", "7")).hasMessageContainingAll("1,234", "line 4, column 1", "ambiguous");
        assertThatThrownBy(() -> first("12.3.4", "7")).hasMessageContainingAll("12.3.4", "where a number belongs");
        assertThatThrownBy(() -> first("1e999", "7")).hasMessageContaining("where a number belongs");
    }

    @Test
    void aWorkbookGivesPlainNumbersAndIsoDates() throws Exception {
        assertThat(cells(workbook("Сок|1.5E-7|0.30000000000000004|@45352.5")))
                .containsExactly(List.of("Сок", "0.00000015", "0.3", "2024-03-01T12:00:00"));
    }

    @Test
    void aWorkbooksOwnNumberIsNeverTakenForThousands() throws Exception {
        Sheet sheet =
                SheetFiles.read(workbook("12.345|5,12"), FileLimits.DEFAULT).get(0);

        assertThat(TableNumbers.of(sheet).read(sheet.last(), 0)).isEqualTo(12.345);
    }

    @Test
    void damageAndSizeAreRejected() throws Exception {
        byte[] book = workbook("a|1\n".repeat(100));

        assertThatThrownBy(() -> cells(Arrays.copyOf(book, book.length / 2))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> SheetFiles.read(book, new FileLimits(1 << 20, 2000, 9)))
                .hasMessageContaining("unzips");
        assertThatThrownBy(() -> SheetFiles.read(book, new FileLimits(100, 2000, 9)))
                .hasMessageContaining("limit is 100");
        assertThatThrownBy(() -> cells(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining(".xls");
        assertThatThrownBy(() -> cells("a,b\n\"c,d\n".getBytes(UTF_8))).hasMessageContainingAll("line 2", "quotation");
        assertThatThrownBy(() -> cells("name,area\nglucose,1\0\0".getBytes(UTF_8)))
                .hasMessageContaining("line 2");
        assertThatThrownBy(() -> cells(Arrays.copyOf("a,b\n".getBytes(UTF_16), 7)))
                .hasMessageContaining("cut off at byte 6");
    }

    @Test
    void aCodePageThatTheBytesLeaveOpenIsRemarkedOn() throws Exception {
        assertThat(SheetFiles.read("Name;Area\n오렌지 음료;1\n".getBytes("EUC-KR"), FileLimits.DEFAULT)
                        .get(0)
                        .remarks())
                .singleElement()
                .asString()
                .contains("EUC-KR", "GBK", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#REF!", "#DIV/0!", "#NAME?", "#Н/Д", "#ЗНАЧ!", "#WERT!", "#NV", "####", "Err:502"})
    void aSpreadsheetsErrorIsNotAnAbsentValue(String cell) {
        assertThatThrownBy(() -> first(cell, "7")).hasMessageContainingAll("spreadsheet error", cell, "line 4");
    }

    @Test
    void aPointBeforeThreeDigitsIsDecimalOnlyWhereTheTableShowsIt() throws Exception {
        assertThat(last("a,b\n650,1.500\n", CellOptions.NONE)).isEqualTo(1.5);
        assertThat(last("a;b\n6.5;1.500\n", CellOptions.NONE)).isEqualTo(1.5);
        assertThat(last("a;b\n6,5;1.500\n", CellOptions.NONE)).isEqualTo(1500);
        assertThat(last("a;b\n650;1.500\n", new CellOptions(CellOptions.DecimalMark.COMMA, false, false)))
                .isEqualTo(1500);
        assertThatThrownBy(() -> last("a;b\n650;1.500\n", CellOptions.NONE)).hasMessageContaining("ambiguous");
        assertThatThrownBy(() -> last("a\tb\n650\t1.500\n", CellOptions.NONE)).hasMessageContaining("ambiguous");
    }

    @Test
    void aWorkbookShowsWhatIsHiddenTypedAsTextOrNeverCalculated() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", null)) {
            var shown = book.newWorksheet("Peaks");
            shown.value(0, 0, "1.500");
            shown.formula(0, 1, "2*3");
            shown.hideRow(0);
            book.newWorksheet("Old").setVisibilityState(VisibilityState.HIDDEN);
        }
        Sheet sheet = SheetFiles.read(bytes.toByteArray(), FileLimits.DEFAULT).get(0);

        assertThat(String.join("; ", sheet.remarks())).contains("hidden rows, from row 1", "not read: \"Old\"");
        assertThatThrownBy(() -> TableNumbers.of(sheet).read(sheet.last(), 0)).hasMessageContaining("ambiguous");
        assertThatThrownBy(() -> TableNumbers.of(sheet).read(sheet.last(), 1)).hasMessageContaining("#UNCALCULATED!");
    }

    private static Double last(String text, CellOptions leniency) throws UnreadableFileException {
        Sheet sheet = SheetFiles.read(text.getBytes(UTF_8), FileLimits.DEFAULT, leniency)
                .get(0);
        return TableNumbers.of(sheet).read(sheet.last(), 1);
    }

    private static Double first(String cell, String other) throws UnreadableFileException {
        Row row = new Row(4, List.of(cell, other));
        return TableNumbers.of(new Sheet("", List.of(row))).read(row, 0);
    }

    private static List<List<String>> cells(byte[] bytes) throws UnreadableFileException {
        return SheetFiles.read(bytes, FileLimits.DEFAULT).get(0).rows().stream()
                .map(Row::cells)
                .toList();
    }

    @Test
    void aCellFarPastTheLastColumnIsRefusedBeforeItsRowIsPadded() throws Exception {
        String further = "a</t></is></c><c r='%s1' t='inlineStr'><is><t>b";

        assertThat(SheetFiles.read(workbook(further.formatted("XFD")), FileLimits.DEFAULT))
                .hasSize(1);
        assertThatThrownBy(() -> SheetFiles.read(workbook(further.formatted("BNULLE")), FileLimits.DEFAULT))
                .hasMessageContaining("is corrupt in its part");
    }
}
