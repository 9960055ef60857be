package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.Header;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of an Agilent .D folder as one injection: each signal, with its table from ChemStation's report. */
final class AgilentFolderReader {
    private static final Pattern NAMED_FOR_DETECTOR = Pattern.compile("(?i)([a-z]{2,6}\\d)[a-z]");

    /** Detectors start within seconds of each other, and no injection follows another so soon. */
    private static final Duration ONE_INJECTION = Duration.ofMinutes(1);

    private final FileLimits limits;
    private final Map<String, InstrumentFile> signals = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    private AgilentFolderReader(FileLimits limits) {
        this.limits = limits;
    }

    /** @param files by their names, each of which {@link AgilentFolder#isRead} */
    static InstrumentFile read(SortedMap<String, byte[]> files, FileLimits limits) throws UnreadableFileException {
        var reader = new AgilentFolderReader(limits);
        var reports = new TreeMap<String, byte[]>(String.CASE_INSENSITIVE_ORDER);
        for (var file : files.entrySet()) {
            if (file.getKey().toLowerCase(Locale.ROOT).endsWith(".ch")) {
                reader.addSignal(file.getKey(), file.getValue());
            } else if (reports.put(file.getKey(), file.getValue()) != null) {
                throw new UnreadableFileException(
                        FileProblem.SEVERAL_FOLDERS, reports.floorKey(file.getKey()), file.getKey());
            }
        }
        return reader.joined(reader.report(reports));
    }

    private void addSignal(String name, byte[] bytes) throws UnreadableFileException {
        try {
            signals.put(name, AgilentSignalReader.read(bytes, limits));
        } catch (UnreadableFileException e) {
            throw e.inPart(name);
        }
        long points = signals.values().stream()
                .mapToLong(signal ->
                        requireNonNull(signal.channels().get(0).trace()).values().length)
                .sum();
        if (points > limits.points()) {
            throw new UnreadableFileException(FileProblem.SIGNALS_TOO_LONG, limits.points());
        }
    }

    /** The printed report counts before the CSV files, since only it shows where it ends. */
    private InstrumentFile report(SortedMap<String, byte[]> files) throws UnreadableFileException {
        byte[] printed = files.remove("Report.TXT");
        if (printed == null) {
            return ChemStationCsvReport.read(files);
        }
        if (!files.isEmpty()) {
            remarks.add("has its report both as Report.TXT and as CSV; only Report.TXT is read");
        }
        try {
            return InstrumentFiles.readText(printed, limits, CellOptions.NONE);
        } catch (UnreadableFileException e) {
            throw e.inPart("Report.TXT");
        }
    }

    private InstrumentFile joined(InstrumentFile report) throws UnreadableFileException {
        var channels = new LinkedHashMap<String, Channel>();
        var tables = new ArrayList<>(report.channels());
        for (var file : signals.entrySet()) {
            String stem = file.getKey().substring(0, file.getKey().length() - ".ch".length());
            Channel signal = file.getValue().channels().get(0);
            Channel table = tableOf(stem, signal, tables);
            tables.remove(table);
            add(channels, joined(stem, signal, table));
            file.getValue().remarks().forEach(remark -> remarks.add(file.getKey() + " " + remark));
        }
        tables.forEach(table -> add(channels, table));
        if (channels.isEmpty()) {
            throw new UnreadableFileException(FileProblem.FOLDER_WITHOUT_DATA);
        }
        return new InstrumentFile("agilent-d", header(report.header()), List.copyOf(channels.values()), remarks)
                .remarking(report.remarks());
    }

    /** A report calls the signal of DAD1A.ch "DAD1 A, Sig=210,4". One that names no signal can only be of a lone one. */
    private @Nullable Channel tableOf(String stem, Channel signal, List<Channel> tables) {
        for (String name : List.of(stem, signal.name())) {
            for (Channel table : tables) {
                if (source(table.name()).equals(source(name))) {
                    return table;
                }
            }
        }
        return signals.size() == 1 && tables.size() == 1 && tables.get(0).detector() == null ? tables.get(0) : null;
    }

    private static String source(String title) {
        return Units.key(title.split(",", 2)[0]);
    }

    /** The file's name has the detector as a report does, which an old signal's title doesn't: MWD1, and not MWD A. */
    private static Channel joined(String stem, Channel signal, @Nullable Channel table) {
        Matcher named = NAMED_FOR_DETECTOR.matcher(stem);
        String detector = named.matches() ? named.group(1).toUpperCase(Locale.ROOT) : signal.detector();
        String name = signal.name().equals(AgilentSignalReader.UNTITLED) ? stem : signal.name();
        if (table == null) {
            return new Channel(name, signal.wavelengthNm(), signal.trace(), null, null, detector);
        }
        return new Channel(
                table.detector() == null ? name : table.name(),
                signal.wavelengthNm() != null ? signal.wavelengthNm() : table.wavelengthNm(),
                signal.trace(),
                table.peaks(),
                table.areaUnit(),
                table.detector() == null ? detector : table.detector());
    }

    private static void add(Map<String, Channel> channels, Channel channel) {
        String name = channel.name();
        while (channels.containsKey(name)) {
            name += " #" + (channels.size() + 1);
        }
        channels.put(name, channel.named(name));
    }

    /** A report has the sample's name as it was last corrected, and a signal has the time in no locale's order. */
    private Header header(Header report) throws UnreadableFileException {
        Header first = Header.NONE;
        String firstName = "";
        for (var file : signals.entrySet()) {
            Header own = file.getValue().header();
            boolean otherSample = first.sampleName() != null
                    && own.sampleName() != null
                    && !first.sampleName().equals(own.sampleName());
            if (otherSample || areApart(first, own)) {
                throw new UnreadableFileException(
                        FileProblem.FILES_OF_TWO_INJECTIONS, Sheet.brief(firstName), Sheet.brief(file.getKey()));
            }
            if (first.sampleName() == null) {
                first = own;
                firstName = file.getKey();
            }
        }
        if (areApart(first, report)) {
            throw new UnreadableFileException(FileProblem.REPORT_OF_OTHER_INJECTION, Sheet.brief(firstName));
        }
        return new Header(
                report.sampleName() != null ? report.sampleName() : first.sampleName(),
                first.acquired() != null ? first.acquired() : report.acquired(),
                report.operator() != null ? report.operator() : first.operator(),
                report.injectionUl(),
                report.dilution(),
                report.interrupted());
    }

    private static boolean areApart(Header one, Header other) {
        LocalDateTime time = AgilentDates.certain(one.acquired());
        LocalDateTime otherTime = AgilentDates.certain(other.acquired());
        return time != null
                && otherTime != null
                && Duration.between(time, otherTime).abs().compareTo(ONE_INJECTION) > 0;
    }
}
