package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** ChemStation's report as CSV files: Report00.CSV names the sample, the signals and the columns of the others. */
final class ChemStationCsvReport {
    private static final String DESCRIPTION = "Report00.CSV";
    private static final int MOST_ROWS = 1000;

    private final Sheet description;
    private final List<String> titles = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private ChemStationCsvReport(Sheet description) throws UnreadableFileException {
        this.description = description;
        for (Row column = row("Column 1"); column != null; column = row("Column " + (titles.size() + 1))) {
            titles.add(title(column));
        }
        if (!description.rows().isEmpty()
                && !String.valueOf(titles.size()).equals(requireNonNullElse(field("Number of Columns"), "none"))) {
            throw new UnreadableFileException(FileProblem.INCOMPLETE_ROW, description.at(description.last()))
                    .inPart(DESCRIPTION);
        }
    }

    /**
     * It has no channels if there are no tables.
     *
     * @param files by their names, whatever their case
     */
    static InstrumentFile read(SortedMap<String, byte[]> files) throws UnreadableFileException {
        var report = new ChemStationCsvReport(
                sheet(DESCRIPTION, files.getOrDefault(DESCRIPTION, new byte[0])).head(MOST_ROWS));
        for (var file : files.entrySet()) {
            if (!file.getKey().equalsIgnoreCase(DESCRIPTION)) {
                report.add(file.getKey(), sheet(file.getKey(), file.getValue()));
            }
        }
        return report.instrumentFile();
    }

    private static Sheet sheet(String name, byte[] bytes) throws UnreadableFileException {
        try {
            TextDecoding.Text text = TextDecoding.text(bytes);
            Sheet sheet = DelimitedText.read(text.content()).with(CellOptions.NONE, text.remarks());
            TextEnding.check(text.content(), sheet);
            return sheet;
        } catch (UnreadableFileException e) {
            throw e.inPart(name);
        }
    }

    /** As {@link ChemStationCsvReader} heads the standard reports. */
    private static String title(Row column) {
        String title = CharMatcher.whitespace().collapseFrom(column.cell(1), ' ');
        String unit = CharMatcher.anyOf("[] ").trimFrom(column.cell(2));
        return switch (Units.key(title)) {
            case "peaktype", "type" -> "Type";
            case "peakwidth", "width" -> "Half width";
            case "signal", "signalnumber", "signalid" -> "Sig";
            default -> unit.isEmpty() ? title : title + " [" + unit + "]";
        };
    }

    private void add(String name, Sheet rows) throws UnreadableFileException {
        String number =
                String.valueOf(Integer.parseInt(CharMatcher.inRange('0', '9').retainFrom(name)));
        if (!titles.isEmpty() && field("Signal " + number) == null && !number.equals("1")) {
            remarks.add("%s is the table of no signal that %s lists, and is not read".formatted(name, DESCRIPTION));
            return;
        }
        remarks.addAll(rows.remarks());
        try {
            List<String> own = titles.isEmpty() ? ChemStationCsvReader.titles(rows) : titles;
            List<ColumnHeading> headings = own.stream().map(ColumnHeading::of).toList();
            int area = ColumnHeading.column(headings, Kind.AREA);
            if (area < 0 && !rows.rows().isEmpty()) {
                throw new UnreadableFileException(FileProblem.NO_AREA_COLUMN);
            }
            // A report that is sorted by time has all its signals in one table.
            int signal = ColumnHeading.column(headings, Kind.CHANNEL);
            var bySignal = new TreeMap<String, List<Row>>(rows.rows().isEmpty() ? Map.of(number, List.of()) : Map.of());
            for (Row row : rows.rows()) {
                bySignal.computeIfAbsent(signal < 0 ? number : row.cell(signal), key -> new ArrayList<>())
                        .add(row);
            }
            for (var table : bySignal.entrySet()) {
                addChannel(
                        table.getKey(),
                        ChemStationCsvReader.peaks(rows.with(table.getValue()), own),
                        area < 0 ? null : headings.get(area).unit());
            }
        } catch (UnreadableFileException e) {
            throw e.inPart(name);
        }
    }

    private void addChannel(String number, List<TablePeak> peaks, @Nullable String areaUnit) {
        String title = field("Signal " + number);
        channels.add(new Channel(
                requireNonNullElse(title, "Signal " + number),
                ColumnHeading.wavelength(title),
                null,
                peaks,
                areaUnit,
                Detectors.of(title)));
    }

    private InstrumentFile instrumentFile() {
        for (int number = 1; field("Signal " + number) != null; number++) {
            String title = field("Signal " + number);
            if (channels.stream().noneMatch(channel -> channel.name().equals(title))) {
                remarks.add("has no peak table for %s, which %s lists"
                        .formatted(Sheet.quoted(requireNonNull(title)), DESCRIPTION));
            }
        }
        // The sequence may have overridden the method's volume.
        Double actual = microlitres("Actual Inj Volume");
        var header = new Header(
                field("Sample Name"),
                field("Injection Date"),
                field("Acq. Operator"),
                actual != null ? actual : microlitres("Inj Volume"),
                StatedCondition.dilution(Strings.nullToEmpty(field("Dilution"))),
                false);
        return new InstrumentFile("chemstation", header, channels, remarks).remarking(description.remarks());
    }

    private @Nullable Double microlitres(String label) {
        Row row = row(label);
        return row == null ? null : StatedCondition.microlitres("", (row.cell(1) + " " + row.cell(2)).strip());
    }

    private @Nullable String field(String label) {
        Row row = row(label);
        return row == null ? null : Strings.emptyToNull(row.cell(1));
    }

    private @Nullable Row row(String label) {
        int at = description.find(row -> row.cell(0).equalsIgnoreCase(label));
        return at < 0 ? null : description.rows().get(at);
    }
}
