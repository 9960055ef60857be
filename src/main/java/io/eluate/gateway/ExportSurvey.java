package io.eluate.gateway;

import com.google.common.primitives.Ints;
import io.eluate.gateway.SurveyedInjection.Channel;
import io.eluate.gateway.SurveyedInjection.Stated;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.InstrumentFiles;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.SheetFiles;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.IntegrationSettings;
import io.eluate.signal.Integrator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an export folder holds, read as a gateway would read it, but before there is a method. */
public final class ExportSurvey {
    private final Function<List<String>, InstrumentSetup> setupFor;
    private final InstrumentSetup setup;
    private final List<SurveyedInjection> injections = new ArrayList<>();
    private final Map<String, String> unread = new TreeMap<>();
    private final Map<WatchedFolder.Item, SequenceSheet> sheets = new HashMap<>();

    /**
     * @param useSheets whether the sheets that are there will count
     * @param setupFor gives a setup whose method has these compounds, since a table is known by its analytes' columns
     */
    public ExportSurvey(WatchedFolder folder, boolean useSheets, Function<List<String>, InstrumentSetup> setupFor) {
        this.setupFor = setupFor;
        this.setup = setupFor.apply(List.of());
        WatchedFolder.Listing listing = folder.look();
        listing.unreadable().forEach((name, cause) -> unread.put(name, String.valueOf(cause.getMessage())));
        if (useSheets) {
            listing.sheets().forEach(this::readSheet);
        }
        for (WatchedFolder.Item file : listing.files().stream()
                .sorted(Comparator.comparing(WatchedFolder.Item::name))
                .toList()) {
            try {
                readExport(file, useSheets ? Gateway.sheetsOf(file, listing) : List.of(), listing.files());
            } catch (UnusableInputException | UnreadableFileException e) {
                unread.put(file.name(), String.valueOf(e.getMessage()));
            }
        }
    }

    /** By file, and in a file's own order. */
    public List<SurveyedInjection> injections() {
        return injections;
    }

    /** The files that gave nothing, each with its cause. */
    public Map<String, String> unread() {
        return unread;
    }

    private void readSheet(WatchedFolder.Item file) {
        try {
            List<Sheet> worksheets = SheetFiles.read(content(file), setup.limits(), setup.ofTables());
            var reader = new SheetReader(file.name(), worksheets, setup.method(), setup.headings());
            sheets.put(file, new SequenceSheet(file.name(), reader.entries()));
        } catch (UnusableInputException | UnreadableFileException e) {
            unread.put(file.name(), String.valueOf(e.getMessage()));
        }
    }

    private void readExport(WatchedFolder.Item file, List<WatchedFolder.Item> own, List<WatchedFolder.Item> neighbours)
            throws UnusableInputException, UnreadableFileException {
        byte[] content = content(file);
        List<Sheet> worksheets = ExportedFile.worksheets(content, setup);
        SequenceSheet sheet = own.isEmpty() ? null : sheets.get(own.get(0));
        InstrumentSetup withCompounds = setupFor.apply(compounds(worksheets));
        Map<Integer, Stated> types = typesInTable(worksheets, withCompounds.tableOptions());
        for (ExportedInjection injection :
                ExportedFile.read(file, content, withCompounds).injections()) {
            Optional<SequenceEntry> entry = sheet == null ? Optional.empty() : sheet.find(injection, neighbours);
            TableRow row = injection.row();
            injections.add(new SurveyedInjection(
                    file.name(),
                    injection.number(),
                    injection.header().sampleName(),
                    entry.map(it -> it.get(SequenceColumn.ACQUIRED))
                            .orElse(injection.header().acquired()),
                    !own.isEmpty(),
                    entry.flatMap(it -> stated(it, true)).orElse(row == null ? null : types.get(row.number())),
                    row == null ? channels(injection) : List.of(new Channel("", row.peaks())),
                    row == null ? List.of() : row.covers()));
        }
    }

    private byte[] content(WatchedFolder.Item file) throws UnusableInputException {
        return WatchedFolder.read(file, setup.limits())
                .orElseThrow(() -> new UnusableInputException("is still being written"));
    }

    private List<String> compounds(List<Sheet> worksheets) throws UnusableInputException {
        return WorkbookTables.read(worksheets, setup.tableOptions()).stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.covers().stream())
                .distinct()
                .toList();
    }

    private static Optional<Stated> stated(SequenceEntry entry, boolean bySheet) {
        boolean hasConcentrations =
                entry.cells().keySet().stream().anyMatch(heading -> heading.column() == SequenceColumn.CONCENTRATIONS);
        return entry.role()
                .map(role -> new Stated(role, level(entry.get(SequenceColumn.LEVEL)), bySheet, hasConcentrations));
    }

    /** Such as Unknown or Standard 2, by the injections' numbers. A gateway reads that column only when it is told to. */
    private static Map<Integer, Stated> typesInTable(List<Sheet> worksheets, TableOptions options)
            throws UnusableInputException {
        List<String> titles = worksheets.stream()
                .flatMap(worksheet -> worksheet.rows().stream())
                .flatMap(row -> row.cells().stream())
                .filter(cell -> SequenceColumn.headed(cell).equals(Optional.of(SequenceColumn.ROLE)))
                .toList();
        var typed = new TableOptions(
                options.method(), options.headings().withRolesUnder(titles), options.worksheet(), options.timetabled());
        var types = new HashMap<Integer, Stated>();
        for (TableRow row :
                WorkbookTables.read(worksheets, typed).map(SequenceTable::rows).orElse(List.of())) {
            stated(SequenceEntry.ofTable(row.cells()), false).ifPresent(type -> types.put(row.number(), type));
        }
        return types;
    }

    private static @Nullable Integer level(@Nullable String cell) {
        return cell == null ? null : Ints.tryParse(cell);
    }

    private List<Channel> channels(ExportedInjection injection) throws UnreadableFileException {
        byte[] content = injection.content();
        List<InstrumentFile.Channel> channels = injection.asOverruled() != null
                ? List.of(injection.asOverruled())
                : content == null
                        ? List.of()
                        : InstrumentFiles.read(content, setup.limits()).channels();
        return channels.stream()
                .map(channel -> new Channel(channel.name(), peaks(channel)))
                .toList();
    }

    private static List<TablePeak> peaks(InstrumentFile.Channel channel) {
        if (channel.peaks() != null || channel.trace() == null) {
            return channel.peaks() == null ? List.of() : channel.peaks();
        }
        return Integrator.integrate(channel.trace(), IntegrationSettings.AUTOMATIC).stream()
                .map(peak ->
                        new TablePeak(null, peak.retentionMin(), peak.area(), null, null, null, null, null, null, null))
                .toList();
    }
}
