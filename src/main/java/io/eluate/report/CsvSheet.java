package io.eluate.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A CSV as the Excel of one language reads it. */
final class CsvSheet {
    /** Without it Excel reads the system's code page, as it also does after a {@code sep=} line. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** East Asian versions of Excel take the full-width signs too. */
    private static final String SIGN = "[-=+@－＝＋＠]";

    /** A program that guesses the separator would take a list's bare semicolons for it. */
    private static final QuoteStrategy SEMICOLONS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return value.contains(";");
        }
    };

    private final Phrases words;
    private final char separator;
    private final DateTimeFormatter time;
    private final Pattern formulaStart;

    CsvSheet(Phrases words) {
        this.words = words;
        this.separator = words.language() == Language.RU ? ';' : ',';
        this.time = DateTimeFormatter.ofPattern(words.say("csv.time"), Locale.ROOT);
        // The other language's Excel misses the quotes, and starts a cell at its own separator and at each line break.
        char foreign = separator == ';' ? ',' : ';';
        this.formulaStart = Pattern.compile(
                "^(?=\\h*[\\t\\r]|[\\h\\v]*" + SIGN + ")|(?<=[" + foreign + "\\r\\n])(?=\"*" + SIGN + ")");
    }

    void write(Iterator<SheetRow> rows, OutputStream out) throws IOException {
        var text = new OutputStreamWriter(out, UTF_8);
        text.write(BYTE_ORDER_MARK);
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(SEMICOLONS)
                .lineDelimiter(LineDelimiter.CRLF)
                .build(text);
        try {
            writeLine(csv, words::of);
            rows.forEachRemaining(row -> writeLine(csv, column -> field(row.cell(column))));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    private static void writeLine(CsvWriter csv, Function<SheetColumn, String> field) {
        csv.writeRecord(SheetColumn.ALL.stream().map(field).toList());
    }

    private String field(SheetCell cell) {
        if (cell instanceof SheetCell.Figure figure) {
            return words.exact(figure.value());
        }
        if (cell instanceof SheetCell.Time moment) {
            return time.format(moment.at());
        }
        return formulaStart.matcher(((SheetCell.Text) cell).text()).replaceAll("'");
    }
}
