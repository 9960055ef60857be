package io.eluate.instrumentfile;

import com.google.common.collect.Streams;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The peaks of Empower's ASCII report, .ars, amid a chart's labels. Each row begins with a number that has no heading. */
final class EmpowerReader {
    private static final Pattern TITLE = Pattern.compile("S A M P L E ++I N F O.*+");
    private static final Pattern LABEL = Pattern.compile("(?:Date Acquired|Report Method|Acq\\. Method Set):.*+");
    private static final Pattern NUMBERING = Pattern.compile("(?:peak)?(?:no|nr|number|id)?");
    private static final Pattern CHANNEL = Pattern.compile("(?i)channel(?: name)?");
    private static final Pattern DESCRIPTION = Pattern.compile("(?i)proc\\. chnl\\. descr\\.|channel description");
    private static final Pattern PAGE = Pattern.compile("Page:? *+(\\d{1,4}) of (\\d{1,4})");
    private static final int HEAD_ROWS = 500;
    private static final int HEAD_COLUMNS = 8;

    private EmpowerReader() {}

    /** A table with a heading for every column is a plain one, whoever wrote it. */
    static boolean recognises(Sheet sheet) {
        Sheet head = sheet.head(HEAD_ROWS);
        boolean titled = has(head, TITLE);
        // Where commas part the fields, a row that is too wide may as well have a number that was split.
        if (!titled && (sheet.isPartedByCommas() || !has(head, LABEL))) {
            return false;
        }
        boolean headed = false;
        for (int at = 0; at + 1 < head.rows().size(); at++) {
            if (PrintedReport.headsPeaks(head.rows().get(at))) {
                Row first = head.rows().get(at + 1);
                if (first.cells().stream().anyMatch(TableNumbers::isNumber)) {
                    return isAskew(head.rows().get(at), first, titled);
                }
                headed = true;
            }
        }
        return titled && headed;
    }

    private static boolean has(Sheet sheet, Pattern cell) {
        return sheet.find(row -> row.cells().stream().limit(HEAD_COLUMNS).anyMatch(cell.asMatchPredicate())) >= 0;
    }

    /** A row whose last cells are empty is no wider than its headings. */
    private static boolean isAskew(Row titles, Row first, boolean titled) {
        Kind leading = ColumnHeading.of(titles.cell(0)).kind();
        return first.cell(0).equals("1")
                && !NUMBERING.matcher(Units.key(titles.cell(0))).matches()
                && (first.width() > titles.width() || leading == Kind.NAME || (titled && leading == Kind.TIME));
    }

    /** A page's footer has fewer cells than the table above it, and is whole all the same. */
    static void checkEnd(Sheet sheet, @Nullable String text) throws UnreadableFileException {
        if (text != null && TableNumbers.isNumber(sheet.last().cell(0))) {
            TextEnding.check(text, sheet);
        }
        MatchResult last = Streams.findLast(
                        sheet.rows().stream().map(EmpowerReader::page).filter(Objects::nonNull))
                .orElse(null);
        if (last != null && Integer.parseInt(last.group(1)) < Integer.parseInt(last.group(2))) {
            throw new UnreadableFileException(FileProblem.PAGES_MISSING, last.group(1), last.group(2));
        }
    }

    static InstrumentFile read(Sheet sheet) throws UnreadableFileException {
        int at = sheet.find(PrintedReport::headsPeaks);
        if (at < 0) {
            throw new UnreadableFileException(FileProblem.NO_REPORT_TABLE, sheet.at(sheet.last()));
        }
        Row titles = sheet.rows().get(at);
        var table = new PlainReader.Table(
                sheet.head(at), ColumnHeading.of(titles), sheet.with(rows(sheet.from(at + 1), titles)));
        List<Channel> channels = PrintedReport.peaksOfOneInjection(table);
        String name = PlainReader.labelled(table.above(), CHANNEL);
        if (name != null && table.column(Kind.CHANNEL) < 0 && channels.size() == 1) {
            // A bare number in the name is the detector's model.
            Double wavelength = ColumnHeading.wavelength(name + " " + PlainReader.labelled(table.above(), DESCRIPTION));
            channels = List.of(new Channel(
                    name,
                    wavelength,
                    null,
                    channels.get(0).peaks(),
                    channels.get(0).areaUnit(),
                    Detectors.of(name)));
        }
        return new InstrumentFile("empower", Header.NONE, channels);
    }

    /** Without their numbers, which run on across pages and so tell a peak from a chart's label. */
    private static List<Row> rows(Sheet below, Row titles) throws UnreadableFileException {
        List<ColumnHeading> headings = ColumnHeading.of(titles);
        int area = ColumnHeading.column(headings, Kind.AREA);
        var rows = new ArrayList<Row>();
        int next = 1;
        boolean ofPeaks = true;
        boolean underTable = true;
        for (Row row : below.rows()) {
            long figures =
                    row.cells().stream().skip(1).filter(TableNumbers::isNumber).count();
            boolean isNext = row.cell(0).equals(String.valueOf(next));
            if (figures == 0 && headsTable(row)) {
                // A table with no areas, such as of suitability, numbers its rows too.
                ofPeaks = PrintedReport.headsPeaks(row);
                underTable = ofPeaks;
                if (ofPeaks && !ColumnHeading.of(row).equals(headings)) {
                    throw new UnreadableFileException(FileProblem.SECOND_PEAK_TABLE, below.at(row));
                }
            } else if (ofPeaks && isNext && (underTable || figures > 1)) {
                Row peak = unnumbered(row, headings);
                // Empower lists a component that it didn't find with its name and expected time alone.
                if (peak.width() > area || figures > 1) {
                    rows.add(peak);
                }
                next++;
                underTable = true;
            } else if (ofPeaks && figures > 1 && row.cell(0).matches("[1-9]\\d*+")) {
                throw new UnreadableFileException(
                        row.cell(0).equals("1") ? FileProblem.SECOND_PEAK_TABLE : FileProblem.ROW_OUT_OF_ORDER,
                        below.at(row));
            } else {
                underTable = false;
            }
        }
        return rows;
    }

    /** A chart's axis is labelled Minutes. */
    private static boolean headsTable(Row row) {
        return PrintedReport.headsPeaks(row)
                || (row.width() > 2
                        && PlainReader.firstHeadings(row).stream()
                                .anyMatch(heading ->
                                        heading.kind() == Kind.TIME && Units.perMinute(heading.title()) == null));
    }

    /** A peak with no name may lack that cell altogether. */
    private static Row unnumbered(Row row, List<ColumnHeading> headings) {
        var cells = new ArrayList<>(row.cells().subList(1, row.cells().size()));
        int name = ColumnHeading.peakColumn(headings, Kind.NAME);
        if (name >= 0 && row.width() <= headings.size() && TableNumbers.isNumber(row.cell(name + 1))) {
            cells.add(name, "");
        }
        return new Row(row.number(), cells);
    }

    private static @Nullable MatchResult page(Row row) {
        return row.cells().stream()
                .map(PAGE::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .orElse(null);
    }
}
