package io.eluate.instrumentfile;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A ChemStation report printed to text: a table for each signal, with columns marked by a ruler of dashes. */
final class ChemStationReader {
    private static final Pattern MARK =
            Pattern.compile("Acq\\. Operator *+:|Sorted By *+:|-{4}\\|-{4}|\\*{3} End of Report");
    private static final Pattern RULER = Pattern.compile(" *+-++\\|[-|]++");
    private static final Pattern SIGNAL = Pattern.compile(" *+Signal (\\d{1,3}) ?: *+(.++)");
    private static final Pattern TABLE_END = Pattern.compile(" *+(?:===|\\*\\*\\*|Signal \\d|Totals|\\d* ?Warning).*+");
    private static final Pattern WORD = Pattern.compile("\\[[^]]{0,30}]|\\S++");
    private static final CharMatcher PADDING = CharMatcher.anyOf(" \t,;");
    /** The total is printed to six digits, and each area is rounded. */
    private static final double TOTAL_TOLERANCE = 1e-4;

    private static final String UNTITLED = "Signal";
    private static final int MOST_LINES = 20_000;
    private static final int WIDEST = 400;

    /** The lines that aren't empty, each as one cell. */
    private final Sheet report;

    private final Map<String, String> signals = new HashMap<>();
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private String signal = UNTITLED;

    private ChemStationReader(Sheet report) {
        this.report = report;
    }

    static boolean recognises(String text) {
        String head = text.substring(0, Math.min(text.length(), 1 << 16));
        return MARK.matcher(head).find() && (head.contains("=====") || head.contains("RetTime"));
    }

    static InstrumentFile read(String text) throws UnreadableFileException {
        List<Row> lines = new ArrayList<>();
        Iterator<String> source = text.lines().iterator();
        for (int number = 1; source.hasNext(); number++) {
            String line = unwrapped(source.next());
            if (!line.isEmpty()) {
                lines.add(new Row(number, List.of(Ascii.truncate(line, WIDEST, ""))));
            }
            if (lines.size() > MOST_LINES) {
                throw new UnreadableFileException(FileProblem.REPORT_TOO_LONG, MOST_LINES);
            }
        }
        return new ChemStationReader(new Sheet("", lines)).instrumentFile();
    }

    /** A spreadsheet pads a line with separators, and quotes one that has its own. */
    private static String unwrapped(String line) {
        String bare = PADDING.trimTrailingFrom(line.replace('\u00A0', ' '));
        return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
                ? PADDING.trimTrailingFrom(bare.substring(1, bare.length() - 1))
                : bare;
    }

    private InstrumentFile instrumentFile() throws UnreadableFileException {
        int end = report.find(row -> row.cell(0).contains("End of Report"));
        if (end < 0) {
            throw new UnreadableFileException(FileProblem.NO_END_OF_REPORT, report.at(report.last()));
        }
        int second = report.from(end).find(row -> row.cell(0).startsWith("Acq. Operator"));
        if (second >= 0) {
            throw new UnreadableFileException(
                    FileProblem.SECOND_REPORT, report.at(report.rows().get(end + second)));
        }
        for (int at = 0; at < end; at++) {
            Matcher title = SIGNAL.matcher(line(at));
            if (title.matches()) {
                signal = title.group(2);
                signals.put(title.group(1), signal);
            } else if (line(at).contains("No peaks found")) {
                add(signal, List.of(), null);
            } else if (at > 1 && RULER.matcher(line(at)).matches()) {
                at = table(at, end) - 1;
            } else if (line(at).matches(" *+\\d++ ++\\d++[.,]\\d++ ++[BVPHMF]{2}.*+")) {
                throw new UnreadableFileException(
                        FileProblem.PEAK_OUTSIDE_TABLE, report.at(report.rows().get(at)));
            }
        }
        if (channels.isEmpty()) {
            throw new UnreadableFileException(FileProblem.REPORT_WITHOUT_TABLE);
        }
        // The sequence may have overridden the method's volume.
        String volume = field(".*Actual Inj Volume");
        String dilution = field("Dilution:?");
        Header header = new Header(
                field("Sample Name"),
                field("Injection Date"),
                field("Acq\\. Operator"),
                StatedCondition.microlitres("", Strings.nullToEmpty(volume != null ? volume : field(".*Inj Volume"))),
                StatedCondition.dilution(Strings.nullToEmpty(dilution)),
                false);
        return new InstrumentFile("chemstation", header, List.copyOf(channels.values()));
    }

    /** Returns the line to go on from. */
    private int table(int at, int last) throws UnreadableFileException {
        String ruler = line(at);
        List<String> upper = cells(line(at - 2), ruler);
        List<String> lower = cells(line(at - 1), ruler);
        List<String> titles = IntStream.range(0, upper.size())
                .mapToObj(column -> (upper.get(column) + " " + lower.get(column)).strip())
                .toList();
        List<ColumnHeading> headings = titles.stream()
                // The integrator's "Width" is its estimate of that at half height.
                .map(title -> ColumnHeading.of(title.replaceFirst("^Width", "Half width")))
                .toList();
        int end = at + 1;
        while (end < last && !TABLE_END.matcher(line(end)).matches()) {
            end++;
        }
        int area = ColumnHeading.column(headings, Kind.AREA);
        // A calibration table has times and areas too, but of the standards.
        if (area < 0
                || ColumnHeading.column(headings, Kind.TIME) < 0
                || line(at - 2).contains("Lvl")) {
            if (line(at - 2).matches("(?!.*Lvl).*RetTime.*Area.*")) {
                throw new UnreadableFileException(
                        FileProblem.NO_REPORT_HEADINGS, report.at(report.rows().get(at - 2)));
            }
            return at + 1;
        }
        List<Row> rows = rows(report.part(at + 1, end), ruler, headings);
        PeakTable table = new PeakTable(headings, new Sheet("", rows), true);
        Map<String, List<TablePeak>> found = new LinkedHashMap<>();
        double sum = 0;
        for (Row row : rows) {
            List<TablePeak> peaks = found.computeIfAbsent(
                    signals.getOrDefault(table.cell(row, Kind.CHANNEL), signal), name -> new ArrayList<>());
            TablePeak peak = table.peak(row);
            if (peak != null) {
                peaks.add(peak);
                sum += peak.area();
            }
        }
        if (line(end).startsWith("Totals :")) {
            Row totals = new Row(report.rows().get(end).number(), cells(line(end), ruler));
            Double total = TableNumbers.isNumber(totals.cell(area)) ? table.number(totals, area) : null;
            if (total != null && Math.abs(total - sum) > TOTAL_TOLERANCE * Math.max(1, total)) {
                throw new UnreadableFileException(FileProblem.WRONG_TOTAL, report.at(totals));
            }
        }
        found.forEach((name, peaks) -> add(name, peaks, table.areaUnit()));
        return end;
    }

    /** Leaves out the text of a page break, and joins a name that runs on to the next line. */
    private static List<Row> rows(Sheet lines, String ruler, List<ColumnHeading> headings) {
        int name = ColumnHeading.column(headings, Kind.NAME);
        int type = headings.stream().map(ColumnHeading::title).toList().indexOf("Type");
        int width = ColumnHeading.column(headings, Kind.HALF_WIDTH);
        List<Row> rows = new ArrayList<>();
        for (Row line : lines.rows()) {
            Row row = withMeasuredWidth(new Row(line.number(), cells(line.cell(0), ruler)), type, width);
            boolean hasArea = TableNumbers.isNumber(row.cell(ColumnHeading.column(headings, Kind.AREA)));
            if (TableNumbers.isNumber(row.cell(0)) || (hasArea && line.cell(0).startsWith(" "))) {
                rows.add(row);
            } else if (name >= 0 && !rows.isEmpty() && line.cell(0).strip().equals(row.cell(name))) {
                Row above = rows.get(rows.size() - 1);
                List<String> joined = new ArrayList<>(above.cells());
                joined.set(name, Ascii.truncate(above.cell(name) + row.cell(name), WIDEST, ""));
                rows.set(rows.size() - 1, new Row(above.number(), joined));
            }
        }
        return rows;
    }

    /** For a peak integrated by hand the width is area over height, and is left out. */
    static Row withMeasuredWidth(Row row, int type, int width) {
        if (width < 0 || !row.cell(type).matches("[MF][MF].*+")) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(width, "");
        return new Row(row.number(), cells);
    }

    /** Each word goes to the column that its middle is in, since a wide number may overhang. */
    private static List<String> cells(String line, String ruler) {
        CharMatcher bar = CharMatcher.is('|');
        int last = bar.countIn(bar.trimTrailingFrom(ruler));
        List<String> cells = new ArrayList<>(Collections.nCopies(last + 1, ""));
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            int middle = Math.min((word.start() + word.end() - 1) / 2, ruler.length());
            int column = Math.min(last, bar.countIn(ruler.substring(0, middle)));
            cells.set(column, (cells.get(column) + " " + word.group()).strip());
        }
        return cells;
    }

    /** A report may list a signal twice: all its peaks, and those that have a name. */
    private void add(String name, List<TablePeak> peaks, @Nullable String areaUnit) {
        Channel known = channels.get(name);
        List<TablePeak> before = known == null || known.peaks() == null ? List.of() : known.peaks();
        List<TablePeak> shorter = peaks.size() > before.size() ? before : peaks;
        List<TablePeak> merged =
                new ArrayList<>(PeakTable.named(peaks.size() > before.size() ? peaks : before, shorter));
        merged.addAll(PeakTable.lackedBy(merged, shorter));
        String unit = areaUnit == null && known != null ? known.areaUnit() : areaUnit;
        channels.put(
                name,
                new Channel(
                        name,
                        ColumnHeading.wavelength(name),
                        null,
                        merged,
                        unit,
                        name.equals(UNTITLED) ? null : Detectors.of(name)));
    }

    /** A second field may follow on the line, after a run of spaces. */
    private @Nullable String field(String label) {
        Pattern field = Pattern.compile(label + " *+: ?(.*?)(?: +(?:Seq\\. Line|Inj|Location|Vial) *+:.*+)?");
        return report.rows().stream()
                .map(row -> field.matcher(row.cell(0)))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> Strings.emptyToNull(found.group(1).strip()))
                .orElse(null);
    }

    private String line(int index) {
        return report.rows().get(index).cell(0);
    }
}
