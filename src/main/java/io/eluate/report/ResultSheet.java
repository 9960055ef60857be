package io.eluate.report;

import com.google.common.collect.Iterators;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.json.Coded;
import io.eluate.method.Definition;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.function.Function;

/** Results as a spreadsheet, with a row for each analyte. */
public enum ResultSheet implements Coded {
    CSV("text/csv; charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    ResultSheet(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes the results as they come, and leaves {@code out} open. */
    public void write(
            Iterator<Published<Result>> results,
            Function<String, Definition> definitionByHash,
            Language language,
            OutputStream out)
            throws IOException {
        var words = new Phrases(language, "sheet");
        Iterator<SheetRow> rows = Iterators.concat(Iterators.transform(
                results, result -> SheetRow.of(result, definitionByHash, words).iterator()));
        switch (this) {
            case CSV -> new CsvSheet(words).write(rows, out);
            case XLSX -> new XlsxSheet(words, XlsxSheet.EXCEL_ROWS).write(rows, out);
        }
        out.flush();
    }
}
