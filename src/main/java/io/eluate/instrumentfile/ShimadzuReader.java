package io.eluate.instrumentfile;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.ColumnHeading.Kind;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ASCII export of LabSolutions, LCsolution, GCsolution and GCMSsolution: sections with titles in brackets. */
final class ShimadzuReader {
    private static final Pattern TITLE = Pattern.compile("\\[([^(\\]]++)(?:\\((.*)\\))?]");
    private static final Pattern KNOWN =
            Pattern.compile("\\[(?:Header]|Sample Information]|Peak Table ?\\(|LC Chromatogram).*+");
    private static final List<String> COUNTED = List.of("Peaks", "IDs", "Points");
    private static final int HEAD_ROWS = 50;
    private static final int MOST_SECTIONS = 10_000;

    /** @param source the detector and channel in its title */
    private record Section(String kind, String source, Row title, Sheet sheet) {
        /** "Detector B" and "Detector B-Ch1" are one channel, as are "PDA-Ch2" and "Ch2" of the PDA. */
        String channel() {
            String name = kind.startsWith("PDA") && !source.startsWith("PDA") ? "PDA-" + source : source;
            return name.isEmpty() ? kind.substring(0, 2).replace("MC", "MS") : name;
        }

        String key() {
            return channel().replaceFirst("-Ch1$", "");
        }

        int headingRow() {
            return sheet.head(HEAD_ROWS).find(row -> row.cell(0).matches("Peak#|ID#|(?:R|Ret)\\.Time.*+"));
        }

        Sheet body() {
            int heading = headingRow();
            return sheet.from(heading < 0 ? sheet.rows().size() : heading + 1);
        }

        Sheet settings() {
            return headingRow() < 0 ? sheet : sheet.part(0, headingRow());
        }
    }

    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final Map<String, List<TablePeak>> compounds = new LinkedHashMap<>();

    private final Map<String, String> detectorNames = new HashMap<>();

    private ShimadzuReader() {}

    static boolean recognises(Sheet sheet) {
        return sheet.rows().stream()
                .limit(HEAD_ROWS)
                .anyMatch(row -> KNOWN.matcher(row.cell(0)).matches());
    }

    static InstrumentFile read(Sheet sheet, FileLimits limits) throws UnreadableFileException {
        ShimadzuReader reader = new ShimadzuReader();
        Header header = null;
        var stated = new StatedConditions();
        List<Section> sections = new ArrayList<>();
        Sheet rest = sheet.from(Math.max(0, sheet.find(ShimadzuReader::isTitle)));
        while (!rest.rows().isEmpty()) {
            int next = rest.from(1).find(ShimadzuReader::isTitle);
            int end = next < 0 ? rest.rows().size() : next + 1;
            Section section = section(rest.part(0, end));
            // Cut from the whole sheet, since a part of a part of a part grows slow.
            rest = sheet.from(sheet.rows().size() - rest.rows().size() + end);
            if (sections.size() == MOST_SECTIONS) {
                throw new UnreadableFileException(FileProblem.TOO_MANY_SECTIONS, MOST_SECTIONS);
            }
            sections.add(section);
            if (section.kind().equals("Sample Information")) {
                if (header != null) {
                    throw second(section);
                }
                Sheet sample = section.sheet();
                header = stated.labelledIn(sample)
                        .header(
                                sample.value("Sample Name"),
                                sample.value("Acquired", "Acquisition Date"),
                                sample.value("Operator Name"))
                        .withSampleId(sample.value("Sample ID"));
            } else if (section.kind().equals("Configuration")) {
                reader.nameDetectors(section.sheet());
            } else {
                reader.add(section, limits);
            }
        }
        checkTables(sections, sheet);
        return new InstrumentFile(
                "shimadzu", header == null ? Header.NONE : header, reader.channels(sheet), stated.remarks());
    }

    /** Each channel gets a peak table, if only an empty one. A file that ends among them with too few was cut. */
    private static void checkTables(List<Section> sections, Sheet sheet) throws UnreadableFileException {
        int declared = sheet.find(row -> row.cell(0).equals("# of Channels"));
        if (declared < 0 || !sections.get(sections.size() - 1).kind().equals("Peak Table")) {
            return;
        }
        long tables = sections.stream()
                .filter(section -> section.kind().equals("Peak Table"))
                .count();
        int channels = sheet.rows().get(declared).cells().stream()
                .filter(cell -> cell.matches("\\d"))
                .mapToInt(Integer::parseInt)
                .sum();
        boolean hasArray = sheet.head(declared)
                        .find(row -> row.cells().contains("PDA") || row.cells().contains("MS"))
                >= 0;
        if (tables < channels && !hasArray) {
            throw new UnreadableFileException(FileProblem.TOO_FEW_TABLES, sheet.at(sheet.last()), tables, channels);
        }
    }

    private static boolean isTitle(Row row) {
        // A description is free text, and may have brackets too.
        return row.cell(0).startsWith("[") && (row.cell(0).endsWith("]") || row.width() == 1);
    }

    private static Section section(Sheet rows) throws UnreadableFileException {
        Row title = rows.rows().get(0);
        Matcher parts = TITLE.matcher(title.cell(0));
        if (parts.matches()) {
            return new Section(parts.group(1).strip(), Strings.nullToEmpty(parts.group(2)), title, rows.from(1));
        }
        if (!title.cell(0).contains("]")) {
            throw new UnreadableFileException(FileProblem.CORRUPT_TITLE, rows.at(title));
        }
        return new Section("", "", title, rows.from(1));
    }

    private void nameDetectors(Sheet configuration) {
        int ids = configuration.find(row -> row.cell(0).equals("Detector ID"));
        int names = configuration.find(row -> row.cell(0).equals("Detector Name"));
        if (ids >= 0 && names >= 0) {
            Row id = configuration.rows().get(ids);
            Row name = configuration.rows().get(names);
            IntStream.range(1, id.width())
                    .filter(column -> !name.cell(column).isEmpty())
                    .forEach(column -> detectorNames.put(id.cell(column), name.cell(column)));
        }
    }

    /** A gas chromatograph's titles name only the channel, which tells the detector if there is just one. */
    private @Nullable String detector(String key) {
        String id = Detectors.of(key);
        if (id == null || id.length() <= 2) {
            return detectorNames.size() == 1 ? Iterables.getOnlyElement(detectorNames.values()) : null;
        }
        return detectorNames.getOrDefault(id, id);
    }

    private void add(Section section, FileLimits limits) throws UnreadableFileException {
        boolean isPeaks = section.kind().endsWith("Peak Table");
        boolean isSignal = section.kind().endsWith("Chromatogram");
        boolean isCompounds = section.kind().matches("Compound Results|MS Quantitative Results");
        if (!isPeaks && !isSignal && !isCompounds && !section.kind().endsWith("Status Trace")) {
            if (section.sheet().value("# of Peaks") != null
                    && section.sheet().find(row -> row.cell(0).equals("Peak#")) >= 0) {
                throw new UnreadableFileException(
                        FileProblem.UNKNOWN_TITLE,
                        Sheet.brief(section.title().cell(0)),
                        section.sheet().at(section.title()));
            }
            return;
        }
        checkCount(section.kind().endsWith("Status Trace") ? lastTrace(section) : section);
        Channel known = channels.getOrDefault(section.key(), new Channel(section.channel(), null, null, null, null));
        if (isPeaks) {
            if (known.peaks() != null) {
                throw second(section);
            }
            channels.put(
                    section.key(),
                    new Channel(known.name(), known.wavelengthNm(), known.trace(), peaks(section), null));
        } else if (isCompounds) {
            compounds.put(section.key(), peaks(section));
        } else if (isSignal && !section.body().rows().isEmpty()) {
            addSignal(section, known, limits);
        }
    }

    /** Some status traces have no title, and so follow in the section of the one before. */
    private static Section lastTrace(Section section) {
        List<Row> rows = section.sheet().rows();
        int start = Math.max(0, rows.size() - 1);
        while (start > 0 && !rows.get(start).cell(0).startsWith("Interval")) {
            start--;
        }
        return new Section(
                section.kind(),
                section.source(),
                section.title(),
                section.sheet().from(start));
    }

    private static void checkCount(Section section) throws UnreadableFileException {
        Sheet settings = section.settings();
        for (String what : COUNTED) {
            String declared = settings.value("# of " + what);
            if (declared != null) {
                SignalTable.checkCount(
                        section.body(),
                        section.title(),
                        declared,
                        what.equals("Points") ? FileProblem.WRONG_POINT_COUNT : FileProblem.WRONG_ROW_COUNT);
                return;
            }
        }
        if (!section.kind().startsWith("MS Quant")) {
            SignalTable.checkCount(section.body(), section.title(), null, FileProblem.WRONG_ROW_COUNT);
        }
    }

    private void addSignal(Section section, Channel known, FileLimits limits) throws UnreadableFileException {
        Sheet settings = section.settings();
        int scale = settings.find(row -> row.cell(0).equals("Intensity Multiplier"));
        Double multiplier = scale < 0
                ? Double.valueOf(1)
                : TableNumbers.of(settings, 1).read(settings.rows().get(scale), 1);
        if (multiplier == null || multiplier == 0) {
            throw new UnreadableFileException(
                    FileProblem.NO_MULTIPLIER, settings.at(settings.rows().get(scale)));
        }
        List<ColumnHeading> headings = ColumnHeading.of(section.sheet().rows().get(section.headingRow()));
        var trace = new SignalTable(section.body(), 0, headings.get(0), headings.size())
                .trace(1, multiplier, settings.value("Intensity Units"), false, limits);
        Double wavelength = ColumnHeading.wavelength(settings.value("Wavelength(nm)"));
        String mass = settings.value("m/z");
        if (known.trace() == null) {
            channels.put(section.key(), new Channel(section.channel(), wavelength, trace, known.peaks(), null));
        } else if (mass != null && !channels.containsKey(mass)) {
            channels.put(mass, new Channel(mass, null, trace, null, null));
        } else {
            throw second(section);
        }
    }

    private static List<TablePeak> peaks(Section section) throws UnreadableFileException {
        List<TablePeak> peaks = new ArrayList<>();
        if (section.headingRow() < 0) {
            return peaks;
        }
        Row titles = section.sheet().rows().get(section.headingRow());
        List<ColumnHeading> headings = ColumnHeading.of(titles);
        if (ColumnHeading.column(headings, Kind.AREA) < 0 || ColumnHeading.column(headings, Kind.TIME) < 0) {
            throw new UnreadableFileException(
                    FileProblem.NO_SECTION_HEADINGS, section.sheet().at(titles));
        }
        Sheet body = section.body();
        PeakTable table = new PeakTable(headings, body, titles.cell(0).equals("ID#"));
        for (Row written : body.rows()) {
            Row row = withWholeName(written, headings);
            if (row.cells().stream().anyMatch(cell -> cell.startsWith("No peak"))) {
                continue;
            }
            if (row.width() <= ColumnHeading.column(headings, Kind.HEIGHT)) {
                throw new UnreadableFileException(FileProblem.INCOMPLETE_ROW, body.at(row));
            }
            Double time = table.minutes(row, Kind.TIME);
            Double plates = table.number(row, titles.cells().indexOf("Plate #"));
            // No width is exported, but N = 16 (t/W)² gives back the one behind the plate count.
            TablePeak peak =
                    table.peak(row, time == null || plates == null || plates < 1 ? null : 4 * time / Math.sqrt(plates));
            if (peak != null) {
                peaks.add(peak);
            }
        }
        return peaks;
    }

    /** The comma of "2,3-butanediol" is not quoted. */
    private static Row withWholeName(Row row, List<ColumnHeading> headings) {
        int name = ColumnHeading.column(headings, Kind.NAME);
        int last = name + row.width() - headings.size();
        if (name < 0 || last <= name || TableNumbers.isNumber(row.cell(last))) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells().subList(0, name));
        cells.add(String.join(",", row.cells().subList(name, last + 1)));
        cells.addAll(row.cells().subList(last + 1, row.width()));
        return new Row(row.number(), cells);
    }

    private List<Channel> channels(Sheet sheet) throws UnreadableFileException {
        List<TablePeak> identified =
                compounds.values().stream().flatMap(List::stream).toList();
        boolean hasPeakTable = channels.values().stream().anyMatch(channel -> channel.peaks() != null);
        List<TablePeak> tabulated = PeakTable.named(
                channels.values().stream()
                        .map(Channel::peaks)
                        .filter(Objects::nonNull)
                        .flatMap(List::stream)
                        .toList(),
                identified);
        // A compound that no peak table has would pass for not detected.
        compounds.replaceAll((key, peaks) -> hasPeakTable ? PeakTable.lackedBy(tabulated, peaks) : peaks);
        compounds.forEach((key, peaks) -> {
            if (!peaks.isEmpty()) {
                channels.putIfAbsent(key, new Channel(key, null, null, null, null));
            }
        });
        List<Channel> all = new ArrayList<>();
        channels.forEach((key, channel) -> {
            List<TablePeak> peaks = channel.peaks() == null ? null : PeakTable.named(channel.peaks(), identified);
            List<TablePeak> further = compounds.getOrDefault(key, List.of());
            if (!further.isEmpty()) {
                peaks = Stream.concat(peaks == null ? Stream.of() : peaks.stream(), further.stream())
                        .toList();
            }
            all.add(new Channel(channel.name(), channel.wavelengthNm(), channel.trace(), peaks, null, detector(key)));
        });
        if (all.isEmpty()) {
            throw new UnreadableFileException(FileProblem.NO_SECTIONS_OF_DATA, sheet.at(sheet.last()));
        }
        // A detector that is installed but switched off gets an empty table.
        List<Channel> used = all.stream()
                .filter(channel -> channel.trace() != null
                        || (channel.peaks() != null && !channel.peaks().isEmpty()))
                .toList();
        return used.isEmpty() ? all.subList(0, 1) : used;
    }

    private static UnreadableFileException second(Section section) {
        return new UnreadableFileException(
                FileProblem.REPEATED_SECTION,
                Sheet.brief(section.title().cell(0)),
                section.sheet().at(section.title()));
    }
}
