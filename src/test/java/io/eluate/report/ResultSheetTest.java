package io.eluate.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import io.eluate.fact.Fact;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.SheetFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.method.Definition;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.offline.OfflineEvaluation;
import io.eluate.testing.Bench;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultSheetTest {
    private static final MethodCatalog CATALOG = MethodCatalog.builtIn();

    /** J-1 is final. J-2 has its glucose, but its fructose determinations disagree. */
    private static final List<Fact> FACTS = evaluate();

    private static final Published<Result> FINAL =
            published(FACTS.get(0).draft().issue(3));
    private static final Published<Result> UNFINISHED =
            published(FACTS.get(1).draft().issue(1));

    @Test
    void anEnglishCsvHasCommasAndPoints() throws IOException {
        assertThat(new String(write(ResultSheet.CSV, Language.EN, List.of(FINAL)), UTF_8))
                .startsWith("\uFEFFSample,Injected,UTC offset,")
                .contains("\r\nJ-1,2025-02-01 09:30:15,UTC+03:00,hplc-1,GOST R 53766-2009,sample,")
                .contains(",reported,final,,30.40,")
                .endsWith(",3," + FINAL.id() + "\r\n");
    }

    @Test
    void aRussianCsvHasSemicolonsAndDecimalCommas() throws IOException {
        assertThat(new String(write(ResultSheet.CSV, Language.RU, List.of(FINAL)), UTF_8))
                .startsWith("\uFEFFПроба;Время ввода;")
                .contains("\r\nJ-1;01.02.2025 09:30:15;UTC+03:00;hplc-1;ГОСТ Р 53766-2009;проба;")
                .contains(";получен;окончательный;;30,40;", ";г/дм³;");
    }

    @ParameterizedTest
    @EnumSource(ResultSheet.class)
    void noRowOfAnUnfinishedOrWithdrawnResultLooksFinal(ResultSheet format)
            throws IOException, UnreadableFileException {
        var withdrawn = published(Fact.withdraw(FACTS.get(0).draft().issue(3), 4));
        var rows = SheetFiles.read(write(format, Language.EN, List.of(UNFINISHED, withdrawn)), FileLimits.DEFAULT)
                .get(0)
                .rows();

        assertThat(rows.stream()
                        .skip(1)
                        .map(row -> row.cell(index(SheetColumn.STATUS)) + "|"
                                + row.cell(index(SheetColumn.RELEASE)) + "|"
                                + !row.cell(index(SheetColumn.VALUE)).isEmpty()))
                .containsExactly(
                        "reported|not for release|true",
                        "repeat|not for release|false",
                        "reported|withdrawn, not for release|true",
                        "reported|withdrawn, not for release|true");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void aWorkbookHasRealNumbersAndTimes(Language language) throws IOException {
        byte[] workbook = write(ResultSheet.XLSX, language, List.of(FINAL));

        Cell value = cell(workbook, SheetColumn.VALUE);
        assertThat(value.asNumber()).isEqualByComparingTo("30.4");
        assertThat(value.getDataFormatString()).isEqualTo("0.00");
        assertThat(cell(workbook, SheetColumn.INJECTED).asDate()).isEqualTo(LocalDateTime.parse("2025-02-01T09:30:15"));
        assertThat(cell(workbook, SheetColumn.INJECTED).getDataFormatString()).contains("yyyy", "hh:mm:ss");
        assertThat(cell(workbook, SheetColumn.LABELS).asString()).isEqualTo("lot: 7; product: сок");
        assertThat(xml(workbook)).contains("state=\"frozen\"", "<autoFilter ref=\"A1:V3\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "  =1", "\u00A0=1", "\n=1", "＝1", "=\"a\",b;c"})
    void aCsvFieldIsNeverAFormula(String text) throws IOException {
        for (Language language : Language.values()) {
            List<String> fields = fields(named(text), language);
            assertThat(fields.get(index(SheetColumn.SAMPLE))).startsWith("'");
            assertThat(fields.get(index(SheetColumn.LABELS))).startsWith("'");
            assertThat(fields.get(index(SheetColumn.SAMPLE)).replace("'", "")).isEqualTo(text);
        }
    }

    @Test
    void aResultWithNoAnalytesStillHasARow() throws IOException {
        var bench = new Bench(Bench.SUGARS);
        bench.inject("J-3", 10);
        var result = new Published<>(FINAL.heading(), bench.facts(Result.class).get(0));

        assertThat(fields(result, Language.EN))
                .startsWith("J-3")
                .containsSequence("sample", "", "", "not for release")
                .contains("r1");
    }

    @Test
    void theOtherLanguagesExcelFindsNoFormulaEither() throws IOException {
        assertThat(fields(named("a;=1,=2\n=3"), Language.EN).get(0)).isEqualTo("a;'=1,=2\n'=3");
        assertThat(fields(named("a;=1,=2\n=3"), Language.RU).get(0)).isEqualTo("a;=1,'=2\n'=3");
        assertThat(fields(named("Сок \"A-1\", -18 °C"), Language.RU).get(0)).isEqualTo("Сок \"A-1\", -18 °C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "1-2", "1E5", "=1+1", "@A1", "<f>1</f>&amp;", "сок 🍎", "a\nb"})
    void aWorkbookKeepsTextAsItIs(String text) throws IOException {
        byte[] workbook = write(ResultSheet.XLSX, Language.EN, List.of(named(text)));

        Cell sample = cell(workbook, SheetColumn.SAMPLE);
        assertThat(sample.getType()).isEqualTo(CellType.STRING);
        assertThat(sample.asString()).isEqualTo(text);
        assertThat(sampleFormat(workbook)).isEqualTo("@");
        assertThat(xml(workbook)).doesNotContain("<f>", "<f ");
    }

    @Test
    void whatXmlCannotHoldIsEscaped() throws IOException {
        assertThat(xml(write(ResultSheet.XLSX, Language.EN, List.of(named(" a\u0001_x0041_\r\uFFFF ")))))
                .contains(">_x0020_a_x0001__x005F_x0041__x000D__xFFFF__x0020_<");
    }

    @Test
    void anOverlongCellIsCutBetweenCharacters() throws IOException {
        byte[] workbook = write(ResultSheet.XLSX, Language.EN, List.of(named("a" + "🍎".repeat(20_000))));

        assertThat(cell(workbook, SheetColumn.SAMPLE).asString()).isEqualTo("a" + "🍎".repeat(16_382) + "…");
    }

    @Test
    void rowsPastTheLimitGoOnToAnotherWorksheet() throws IOException, UnreadableFileException {
        var words = new Phrases(Language.EN, "sheet");
        var rows = Collections.nCopies(
                900, SheetRow.of(FINAL, ResultSheetTest::definition, words).get(0));
        var out = new ByteArrayOutputStream();

        new XlsxSheet(words, 451).write(rows.iterator(), out);

        assertThat(SheetFiles.read(out.toByteArray(), FileLimits.DEFAULT))
                .map(sheet -> sheet.name() + "|" + sheet.rows().get(0).cell(0) + "|"
                        + sheet.rows().size())
                .containsExactly("Results|Sample|451", "Results 2|Sample|451");
    }

    @ParameterizedTest
    @EnumSource(ResultSheet.class)
    void noResultsGiveTheHeaderAlone(ResultSheet format) throws IOException, UnreadableFileException {
        var sheets = SheetFiles.read(write(format, Language.RU, List.of()), FileLimits.DEFAULT);

        assertThat(sheets.get(0).rows())
                .singleElement()
                .satisfies(row -> assertThat(row.cells())
                        .hasSameSizeAs(SheetColumn.values())
                        .startsWith("Проба"));
    }

    @ParameterizedTest
    @EnumSource(ResultSheet.class)
    void aBrokenDownloadStopsTheReading(ResultSheet format) {
        var results = Stream.generate(() -> FINAL).limit(20_000).iterator();
        var broken = new OutputStream() {
            private int room = 10_000;

            @Override
            public void write(int value) throws IOException {
                if (room-- <= 0) {
                    throw new IOException("closed");
                }
            }
        };

        assertThatThrownBy(() -> format.write(results, ResultSheetTest::definition, Language.EN, broken))
                .isInstanceOf(IOException.class);
        assertThat(results.hasNext()).isTrue();
    }

    private static List<Fact> evaluate() {
        var bench = new Bench(Bench.SUGARS);
        bench.calibrate("cal-1", "glucose", "fructose");
        for (String time : List.of("09:30:15", "09:40:00")) {
            bench.inject("J-1", 10, Bench.peak("glucose", 304), Bench.peak("fructose", 500))
                    .put("acquiredAt", "2025-02-01T" + time + "+03:00")
                    .putObject("labels")
                    .put("product", "сок")
                    .put("lot", "7");
        }
        bench.inject("J-2", 10, Bench.peak("glucose", 304), Bench.peak("fructose", 500))
                .put("acquiredAt", "2025-02-01T07:00:00Z");
        bench.inject("J-2", 10, Bench.peak("glucose", 304), Bench.peak("fructose", 350))
                .put("acquiredAt", "2025-02-01T07:10:00Z");
        return OfflineEvaluation.factsOf(CATALOG, bench.runs()).stream()
                .filter(fact -> fact.content() instanceof Result)
                .toList();
    }

    private static Definition definition(String hash) {
        return CATALOG.definitions().stream()
                .filter(method -> method.hash().equals(hash))
                .findFirst()
                .orElseThrow()
                .definition();
    }

    private static int index(SheetColumn column) {
        return SheetColumn.ALL.indexOf(column);
    }

    private static Published<Result> published(byte[] body) {
        return Published.read(body, Result.class);
    }

    /** With this text as its sample and as a label, whether or not intake would let it through. */
    private static Published<Result> named(String text) {
        Result it = FINAL.content();
        return new Published<>(
                FINAL.heading(),
                new Result(
                        text,
                        null,
                        it.role(),
                        it.acquiredAt(),
                        Map.of(text, text),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        it.runs(),
                        it.analytes()));
    }

    private static byte[] write(ResultSheet format, Language language, List<Published<Result>> results)
            throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(results.iterator(), ResultSheetTest::definition, language, out);
        return out.toByteArray();
    }

    private static List<String> fields(Published<Result> result, Language language) throws IOException {
        String text = new String(write(ResultSheet.CSV, language, List.of(result)), UTF_8);
        try (var csv = CsvReader.builder()
                .fieldSeparator(language == Language.RU ? ';' : ',')
                .ofCsvRecord(text)) {
            return csv.stream().toList().get(1).getFields();
        }
    }

    /** In the first row under the header. */
    private static Cell cell(byte[] workbook, SheetColumn column) throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(workbook), new ReadingOptions(true, false))) {
            Row row = book.getFirstSheet().read().get(1);
            return row.getCell(index(column));
        }
    }

    /** The reader gives no format for an inline string. */
    private static String sampleFormat(byte[] workbook) throws IOException {
        String styles = part(workbook, "xl/styles.xml");
        int style = Integer.parseInt(
                found("<c r=\"A2\" s=\"(\\d+)\"", xml(workbook)).get(0));
        String format = found("<xf numFmtId=\"(\\d+)\"", styles.substring(styles.indexOf("<cellXfs")))
                .get(style);
        return found("<numFmt numFmtId=\"" + format + "\" formatCode=\"(.*?)\"", styles)
                .get(0);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String xml(byte[] workbook) throws IOException {
        return part(workbook, "xl/worksheets/sheet1.xml");
    }

    private static String part(byte[] workbook, String name) throws IOException {
        try (var zip = ZipFile.builder().setByteArray(workbook).get()) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
        }
    }
}
