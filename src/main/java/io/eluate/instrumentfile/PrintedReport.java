package io.eluate.instrumentfile;

import com.google.common.collect.Maps;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The reports that are laid out for paper: labelled fields, then peak tables, and perhaps the same for another injection. */
enum PrintedReport {
    TOTALCHROM,
    EMPOWER,
    OPENLAB;

    private static final Pattern SAMPLE = Pattern.compile("(?i)sample ?name");
    private static final Pattern ACQUIRED =
            Pattern.compile("(?i)data acquisition time|date acquired|injection (?:acquired )?date(?:/time)?");
    private static final Pattern DATA_FILE = Pattern.compile("(?i)data file(?: name)?|injection(?: id| #)?|inj\\.? ?#");
    private static final Pattern OPERATOR = Pattern.compile("(?i)(?:acq\\. )?operator|acquired by");
    private static final int MOST_ROWS = 20_000;

    /**
     * Null for any other sheet.
     *
     * @param text what the sheet was read from, unless that is a workbook
     */
    static @Nullable PrintedReport of(Sheet sheet, @Nullable String text) throws UnreadableFileException {
        if (text != null && BoxedText.recognises(text)) {
            return OPENLAB;
        }
        if (TotalChromReader.recognises(sheet)) {
            return TOTALCHROM;
        }
        if (!EmpowerReader.recognises(sheet)) {
            return null;
        }
        EmpowerReader.checkEnd(sheet, text);
        return EMPOWER;
    }

    /** Refuses a report of several injections. */
    InstrumentFile read(Sheet sheet) throws UnreadableFileException {
        List<Sheet> injections = injections(sheet);
        if (injections.size() > 1) {
            throw new UnreadableFileException(
                    FileProblem.SECOND_REPORT, sheet.at(injections.get(1).rows().get(0)));
        }
        return readInjection(sheet);
    }

    /** Empty for a report of one injection. */
    List<ExportPart> parts(Sheet sheet) throws UnreadableFileException {
        var parts = new ArrayList<ExportPart>();
        for (Sheet injection : injections(sheet)) {
            parts.add(new ExportPart(
                    parts.size() + 1,
                    null,
                    Map.of(),
                    () -> readInjection(injection).remarking(sheet.remarks())));
        }
        return parts.size() > 1 ? parts : List.of();
    }

    static boolean headsPeaks(Row row) {
        if (row.width() < 2 || row.cells().stream().anyMatch(TableNumbers::isNumber)) {
            return false;
        }
        List<ColumnHeading> headings = PlainReader.firstHeadings(row);
        return ColumnHeading.column(headings, Kind.AREA) >= 0 && ColumnHeading.column(headings, Kind.TIME) >= 0;
    }

    /** A summary may list several injections of one sample in one table, which only a column tells apart. */
    static List<Channel> peaksOfOneInjection(PlainReader.Table table) throws UnreadableFileException {
        Sheet body = table.body();
        for (int column = 0; column < table.headings().size(); column++) {
            String title = table.headings().get(column).title();
            if (ACQUIRED.matcher(title).matches() || DATA_FILE.matcher(title).matches()) {
                int own = column;
                int other = body.find(row -> !row.cell(own).isEmpty()
                        && !row.cell(own).equals(body.rows().get(0).cell(own)));
                if (other >= 0) {
                    throw new UnreadableFileException(
                            FileProblem.SECOND_REPORT, body.at(body.rows().get(other)));
                }
            }
        }
        return PlainPeaks.read(table);
    }

    private InstrumentFile readInjection(Sheet sheet) throws UnreadableFileException {
        InstrumentFile tables = switch (this) {
            case TOTALCHROM -> TotalChromReader.read(sheet);
            case EMPOWER -> EmpowerReader.read(sheet);
            case OPENLAB -> OpenLabReader.read(sheet);
        };
        Sheet fields = sheet.with(
                sheet.rows().stream().filter(PrintedReport::mayHaveFields).toList());
        var stated = new StatedConditions().labelledIn(fields);
        Header header = stated.header(
                PlainReader.labelled(fields, SAMPLE),
                PlainReader.labelled(fields, ACQUIRED),
                PlainReader.labelled(fields, OPERATOR));
        return new InstrumentFile(tables.format(), header, tables.channels(), tables.remarks())
                .remarking(stated.remarks());
    }

    /** A field that is stated again begins a page, and a page begins an injection if it states any of them otherwise. */
    private static List<Sheet> injections(Sheet sheet) throws UnreadableFileException {
        if (sheet.rows().size() > MOST_ROWS) {
            throw new UnreadableFileException(FileProblem.REPORT_TOO_LONG, MOST_ROWS);
        }
        var injections = new ArrayList<Sheet>();
        var identity = new HashMap<Pattern, String>();
        var onPage = new HashSet<Pattern>();
        int start = 0;
        int page = 0;
        for (int at = 0; at < sheet.rows().size(); at++) {
            Map<Pattern, String> stated = identityIn(sheet.part(at, at + 1));
            if (!Collections.disjoint(onPage, stated.keySet())) {
                onPage.clear();
                page = topOfFields(sheet, at, page);
            }
            onPage.addAll(stated.keySet());
            if (page > start
                    && !Maps.difference(identity, stated).entriesDiffering().isEmpty()) {
                injections.add(sheet.part(start, page));
                start = page;
                identity.keySet().retainAll(onPage);
            }
            identity.putAll(stated);
        }
        injections.add(sheet.from(start));
        return injections;
    }

    /** Other fields, such as the volume, may stand above those that tell the injection. */
    private static int topOfFields(Sheet sheet, int at, int pageBefore) {
        int top = at;
        while (top > pageBefore + 1
                && sheet.rows().get(top - 1).cell(0).endsWith(":")
                && identityIn(sheet.part(top - 1, top)).isEmpty()) {
            top--;
        }
        return top;
    }

    private static Map<Pattern, String> identityIn(Sheet row) {
        var stated = new HashMap<Pattern, String>();
        if (mayHaveFields(row.last())) {
            for (Pattern label : List.of(SAMPLE, ACQUIRED, DATA_FILE)) {
                String value = PlainReader.labelled(row, label);
                if (value != null) {
                    stated.put(label, value);
                }
            }
        }
        return stated;
    }

    private static boolean mayHaveFields(Row row) {
        return !TableNumbers.isNumber(row.cell(0)) && !headsPeaks(row);
    }
}
