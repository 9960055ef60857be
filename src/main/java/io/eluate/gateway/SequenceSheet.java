package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The analyst's list of what was injected. */
final class SequenceSheet {
    private final String name;
    private final List<SequenceEntry> entries;
    private final Map<String, List<SequenceEntry>> byFile = new HashMap<>();
    private final List<SequenceEntry> withoutFile = new ArrayList<>();
    private final SetMultimap<String, SequenceEntry> byName = LinkedHashMultimap.create();
    private final NameCheck names;
    private final Set<String> used = new HashSet<>();

    SequenceSheet(String name, List<SequenceEntry> entries) {
        this.name = name;
        this.entries = entries;
        this.names = new NameCheck(entries);
        for (SequenceEntry entry : entries) {
            String file = entry.get(SequenceColumn.FILE);
            if (!entry.standsAlone()) {
                (file == null ? withoutFile : byFile.computeIfAbsent(path(file), key -> new ArrayList<>())).add(entry);
                entry.names().forEach(each -> byName.put(TypedText.key(each), entry));
            }
        }
    }

    String name() {
        return name;
    }

    NameCheck names() {
        return names;
    }

    List<SequenceEntry> standingAlone() {
        return entries.stream().filter(SequenceEntry::standsAlone).toList();
    }

    /**
     * The row that names the injection's file, or else its sample's name.
     *
     * @param neighbours all the files that this sheet speaks for
     */
    Optional<SequenceEntry> find(ExportedInjection injection, List<WatchedFolder.Item> neighbours)
            throws UnusableInputException {
        Optional<SequenceEntry> row = rowOf(injection, neighbours);
        row.ifPresent(found -> names.note(injection, found));
        return row;
    }

    private Optional<SequenceEntry> rowOf(ExportedInjection injection, List<WatchedFolder.Item> neighbours)
            throws UnusableInputException {
        var candidates = new ArrayList<SequenceEntry>();
        for (String spelling : spellings(injection.file())) {
            if (byFile.containsKey(spelling) && candidates.isEmpty()) {
                candidates.addAll(byFile.get(spelling));
                requireAlone(spelling, injection.file(), neighbours);
            }
        }
        Integer line = injection.number();
        if (line == null && !candidates.isEmpty()) {
            return single(candidates);
        }
        candidates.addAll(withoutFile);
        if (line != null) {
            List<SequenceEntry> numbered = candidates.stream()
                    .filter(entry -> is(entry.get(SequenceColumn.INJECTION), String.valueOf(line)))
                    .toList();
            for (SequenceEntry entry : numbered) {
                if (entry.get(SequenceColumn.NAME) != null
                        && !is(entry.get(SequenceColumn.NAME), injection.sampleName())) {
                    throw new UnusableInputException(
                            "%s calls this injection '%s'".formatted(entry.origin(), entry.get(SequenceColumn.NAME)));
                }
            }
            if (!numbered.isEmpty()) {
                return single(numbered);
            }
            candidates.removeIf(entry -> entry.get(SequenceColumn.INJECTION) != null);
        }
        String sampleName = injection.sampleName();
        return single(candidates.stream()
                .filter(entry -> is(
                        entry.get(entry.get(SequenceColumn.NAME) != null ? SequenceColumn.NAME : SequenceColumn.SAMPLE),
                        sampleName))
                .toList());
    }

    /**
     * A row that seems meant for this injection but names a file that isn't there. What it says would be lost if the
     * injection went by its sample's name or a pattern.
     */
    Optional<SequenceEntry> strayRow(
            ExportedInjection injection, SequenceEntry chosen, List<WatchedFolder.Item> neighbours) {
        if (chosen.get(SequenceColumn.FILE) != null) {
            return Optional.empty();
        }
        String loose = loosely(injection.file().stem());
        Stream<SequenceEntry> alike = byFile.entrySet().stream()
                .filter(row -> loosely(row.getKey().replaceFirst(".*/", "").replaceFirst("\\.\\p{L}\\w{1,3}$", ""))
                        .equals(loose))
                .flatMap(row -> row.getValue().stream());
        return Stream.concat(alike, byName.get(TypedText.key(injection.sampleName())).stream())
                .filter(row ->
                        row.get(SequenceColumn.FILE) != null && !statements(row).equals(statements(chosen)))
                .filter(row -> neighbours.stream()
                        .noneMatch(file ->
                                spellings(file).contains(path(requireNonNullElse(row.get(SequenceColumn.FILE), "")))))
                .findFirst();
    }

    /** The rows that say something and that no injection has gone by, leaving out those whose file is there but unreadable. */
    List<SequenceEntry> unused(List<WatchedFolder.Item> unreadable) {
        Set<String> files =
                unreadable.stream().flatMap(file -> spellings(file).stream()).collect(Collectors.toSet());
        return entries.stream()
                .filter(row -> !row.standsAlone() && !used.contains(row.origin()))
                .filter(row -> row.get(SequenceColumn.ROLE) != null || row.isExcluded())
                .filter(row -> !files.contains(path(requireNonNullElse(row.get(SequenceColumn.FILE), ""))))
                .toList();
    }

    /** A spreadsheet drops the zeros of 005. */
    private static String loosely(String stem) {
        return TypedText.key(stem.replaceAll("(?<!\\d)0+(?=\\d)", ""));
    }

    private static Map<SequenceHeading, String> statements(SequenceEntry row) {
        return Maps.filterKeys(
                row.cells(),
                heading -> heading.column() != SequenceColumn.FILE && heading.column() != SequenceColumn.NAME);
    }

    /** Or Monday's 001.txt would be revised with what the sheet says of Tuesday's. */
    private void requireAlone(String spelling, WatchedFolder.Item file, List<WatchedFolder.Item> neighbours)
            throws UnusableInputException {
        for (WatchedFolder.Item other : neighbours) {
            if (other.stem().equalsIgnoreCase(file.stem())
                    && !other.folder().equals(file.folder())
                    && spellings(other).contains(spelling)) {
                throw new UnusableInputException("'%s' in %s may be this file or %s; write the folder too"
                        .formatted(spelling, name, other.name()));
            }
        }
    }

    /** From the whole path to the bare name, each with and without its extension. A .D folder also goes by a file in it. */
    private static List<String> spellings(WatchedFolder.Item file) {
        var spellings = new ArrayList<String>();
        List<String> folders = Splitter.on('/').omitEmptyStrings().splitToList(file.folder());
        for (int first = 0; first <= folders.size(); first++) {
            String prefix =
                    folders.stream().skip(first).map(folder -> folder + "/").collect(Collectors.joining());
            spellings.add(path(prefix + file.path().getFileName()));
            spellings.add(path(prefix + file.stem()));
            for (WatchedFolder.Item member : file.readMembers()) {
                String within = prefix + file.path().getFileName() + "/";
                spellings.add(path(within + member.path().getFileName()));
                spellings.add(path(within + member.stem()));
            }
        }
        return spellings;
    }

    private static String path(String typed) {
        return CharMatcher.is('/').trimTrailingFrom(TypedText.fold(typed).replace('\\', '/'));
    }

    private static boolean is(@Nullable String cell, String wanted) {
        return cell != null && TypedText.fold(cell).equals(TypedText.fold(wanted));
    }

    private Optional<SequenceEntry> single(List<SequenceEntry> rows) throws UnusableInputException {
        rows.forEach(row -> used.add(row.origin()));
        for (SequenceEntry row : rows) {
            if (!row.cells().equals(rows.get(0).cells())) {
                throw new UnusableInputException(
                        "fits both %s and %s, which differ; give each row a file or an injection of its own"
                                .formatted(rows.get(0).origin(), row.origin()));
            }
        }
        return rows.stream().max(Comparator.comparingInt(row -> row.objections().size()));
    }
}
