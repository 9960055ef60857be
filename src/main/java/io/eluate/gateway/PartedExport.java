package io.eluate.gateway;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.instrumentfile.ExportPart;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.InstrumentFile.Channel;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.UnreadableFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a file that has a peak table for each of its injections. A fault in one stops only that one. */
final class PartedExport {
    private final WatchedFolder.Item file;
    private final InstrumentSetup setup;
    private final List<ExportedInjection> injections = new ArrayList<>();
    private final List<TableRow> rows = new ArrayList<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    private PartedExport(WatchedFolder.Item file, InstrumentSetup setup) {
        this.file = file;
        this.setup = setup;
    }

    static ExportedFile read(WatchedFolder.Item file, String digest, List<ExportPart> parts, InstrumentSetup setup)
            throws UnusableInputException {
        var export = new PartedExport(file, setup);
        for (ExportPart part : parts) {
            try {
                byte[] content = part.content();
                if (content != null) {
                    export.addFile(part.number(), content);
                } else {
                    export.addRow(part);
                }
            } catch (UnusableInputException e) {
                export.faults.put("injection " + part.number(), String.valueOf(e.getMessage()));
            }
        }
        SequenceTable.requireOwnTimes(export.rows);
        // Only found peaks are listed, so a compound is known to have been sought only if some injection has it.
        List<String> sought = export.rows.stream()
                .flatMap(row -> row.peaks().stream())
                .map(TablePeak::name)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        export.rows.forEach(
                row -> export.injections.add(ExportedInjection.of(file, digest, row.with(row.peaks(), sought))));
        return new ExportedFile(export.injections, export.faults, List.copyOf(export.remarks));
    }

    /** LabSolutions appends an injection again when it is processed again. */
    private void addFile(int number, byte[] content) throws UnusableInputException {
        ExportedFile own;
        try {
            own = SingleExport.read(file, content, List.of(), setup);
        } catch (UnusableInputException e) {
            throw new UnusableInputException("with its [Header] as line 1, " + e.getMessage());
        }
        remarks.addAll(own.remarks());
        ExportedInjection injection = own.injections().get(0);
        for (int i = 0; i < injections.size() && injection.header().acquired() != null; i++) {
            ExportedInjection earlier = injections.get(i);
            if (injection.header().acquired().equals(earlier.header().acquired())) {
                if (!earlier.sampleName().equals(injection.sampleName())
                        || !Objects.equals(earlier.channel(), injection.channel())) {
                    throw new UnusableInputException(
                            "has the time of injection %d, but another name or channel; export the sequence to a new file"
                                    .formatted(earlier.number()));
                }
                remarks.add("has injection %d (%s) more than once; the last counts"
                        .formatted(earlier.number(), earlier.sampleName()));
                injections.set(i, injection.numbered(requireNonNull(earlier.number())));
                return;
            }
        }
        injections.add(injection.numbered(number));
    }

    private void addRow(ExportPart part) throws UnusableInputException {
        InstrumentFile read;
        try {
            read = part.reading().read();
        } catch (UnreadableFileException e) {
            throw ExportedFile.refusal(e);
        }
        remarks.addAll(read.remarks());
        InstrumentFile.Header header = read.header();
        Channel channel = channel(read);
        List<TablePeak> peaks = requireNonNullElse(channel.peaks(), List.of());
        var cells = new LinkedHashMap<SequenceHeading, String>();
        part.cells()
                .forEach((heading, cell) -> setup.headings()
                        .describingField(heading)
                        .filter(field -> !TypedText.isAbsent(cell))
                        .ifPresent(field -> cells.put(field, TypedText.tidy(cell))));
        rows.add(new TableRow(
                "",
                part.number(),
                TypedText.tidy(requireNonNullElse(header.sampleName(), "")),
                header.acquired(),
                peaks,
                List.of(),
                new TableRow.Conditions(
                        header.injectionUl(),
                        header.dilution(),
                        header.interrupted(),
                        Stream.ofNullable(channel.detector()).collect(Collectors.toSet()),
                        Stream.ofNullable(channel.areaUnit()).collect(Collectors.toSet())),
                peaks.isEmpty() ? List.of(Objection.toNoPeaks()) : List.of(),
                List.of(),
                cells));
    }

    /** The one that the flag names, or else the only one that names a compound of the method. */
    private Channel channel(InstrumentFile read) throws UnusableInputException {
        String chosen = setup.defaults().channel();
        List<Channel> all = read.channels();
        List<Channel> fitting = all.stream()
                .filter(channel -> chosen != null ? channel.name().equalsIgnoreCase(chosen) : namesCompound(channel))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (all.size() == 1 && (chosen == null || !namesCompound(all.get(0)))) {
            return all.get(0);
        }
        throw new UnusableInputException("has peaks on the channels %s; choose one with --channel"
                .formatted(all.stream().map(Channel::name).collect(Collectors.joining(", "))));
    }

    private boolean namesCompound(Channel channel) {
        return channel.peaks() != null
                && channel.peaks().stream()
                        .map(TablePeak::name)
                        .anyMatch(name -> name != null
                                && setup.method().compoundNamed(name).isPresent());
    }
}
