package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import io.eluate.export.Row;
import io.eluate.export.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The analyst's list of what was injected. */
final class SequenceSheet {
    private static final Set<SequenceColumn> KEYS =
            EnumSet.of(SequenceColumn.FILE, SequenceColumn.NAME, SequenceColumn.SAMPLE, SequenceColumn.INJECTION);

    private final String name;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private final Map<String, List<Entry>> byFile = new HashMap<>();
    private final List<Entry> withoutFile = new ArrayList<>();

    SequenceSheet(String name, List<Sheet> worksheets) throws Unusable {
        this.name = name;
        boolean headed = false;
        for (Sheet worksheet : worksheets) {
            headed |= read(worksheet, worksheets.size() == 1 ? name : name + " (" + worksheet.name() + ")");
        }
        if (!headed) {
            throw new Unusable("has no row of headings; expected 'role' beside 'file', 'name' or 'sample'");
        }
        for (Entry entry : entries) {
            String file = entry.get(SequenceColumn.FILE);
            if (!entry.standsAlone()) {
                (file == null ? withoutFile : byFile.computeIfAbsent(path(file), key -> new ArrayList<>())).add(entry);
            }
        }
    }

    String name() {
        return name;
    }

    /** The titles of the columns that mean nothing to the gateway. */
    Set<String> unread() {
        return unread;
    }

    List<Entry> standingAlone() {
        return entries.stream().filter(Entry::standsAlone).toList();
    }

    /**
     * The row that names the injection's file, or else its sample's name.
     *
     * @param neighbours all the files that this sheet speaks for
     */
    Optional<Entry> find(ExportedInjection injection, List<Folder.Item> neighbours) throws Unusable {
        var candidates = new ArrayList<Entry>();
        for (String spelling : spellings(injection.file())) {
            if (byFile.containsKey(spelling) && candidates.isEmpty()) {
                candidates.addAll(byFile.get(spelling));
                requireAlone(spelling, injection.file(), neighbours);
            }
        }
        SequenceTable.Line line = injection.row();
        if (line == null && !candidates.isEmpty()) {
            return single(candidates);
        }
        candidates.addAll(withoutFile);
        if (line != null) {
            List<Entry> numbered = candidates.stream()
                    .filter(entry -> is(entry.get(SequenceColumn.INJECTION), String.valueOf(line.number())))
                    .toList();
            for (Entry entry : numbered) {
                if (entry.get(SequenceColumn.NAME) != null && !is(entry.get(SequenceColumn.NAME), line.name())) {
                    throw new Unusable(
                            "%s calls this injection '%s'".formatted(entry.origin(), entry.get(SequenceColumn.NAME)));
                }
            }
            if (!numbered.isEmpty()) {
                return single(numbered);
            }
            candidates.removeIf(entry -> entry.get(SequenceColumn.INJECTION) != null);
        }
        String sampleName = requireNonNullElse(
                injection.header().sampleName(), injection.file().stem());
        return single(candidates.stream()
                .filter(entry -> is(
                        entry.get(entry.get(SequenceColumn.NAME) != null ? SequenceColumn.NAME : SequenceColumn.SAMPLE),
                        sampleName))
                .toList());
    }

    /** Or Monday's 001.txt would be revised with what the sheet says of Tuesday's. */
    private void requireAlone(String spelling, Folder.Item file, List<Folder.Item> neighbours) throws Unusable {
        for (Folder.Item other : neighbours) {
            if (other.stem().equalsIgnoreCase(file.stem())
                    && !other.folder().equals(file.folder())
                    && spellings(other).contains(spelling)) {
                throw new Unusable("'%s' in %s may be this file or %s; write the folder too"
                        .formatted(spelling, name, other.name()));
            }
        }
    }

    /** From the whole path to the bare name, each with and without its extension. */
    private static List<String> spellings(Folder.Item file) {
        var spellings = new ArrayList<String>();
        List<String> folders = Splitter.on('/').omitEmptyStrings().splitToList(file.folder());
        for (int first = 0; first <= folders.size(); first++) {
            String prefix =
                    folders.stream().skip(first).map(folder -> folder + "/").collect(Collectors.joining());
            spellings.add(path(prefix + file.path().getFileName()));
            spellings.add(path(prefix + file.stem()));
        }
        return spellings;
    }

    private static String path(String typed) {
        return TypedText.fold(typed).replace('\\', '/');
    }

    private static boolean is(@Nullable String cell, String wanted) {
        return cell != null && TypedText.fold(cell).equals(TypedText.fold(wanted));
    }

    private static Optional<Entry> single(List<Entry> rows) throws Unusable {
        for (Entry row : rows) {
            if (!row.cells().equals(rows.get(0).cells())) {
                throw new Unusable("fits both %s and %s, which differ; give each row a file or an injection of its own"
                        .formatted(rows.get(0).origin(), row.origin()));
            }
        }
        return rows.stream().findFirst();
    }

    private boolean read(Sheet worksheet, String where) throws Unusable {
        Map<Integer, SequenceHeading> headings = Map.of();
        int width = 0;
        for (Row row : worksheet.rows()) {
            String origin = where + " row " + row.number();
            if (isHeader(row.cells())) {
                headings = headings(row.cells());
                width = row.width();
            } else if (!headings.isEmpty()) {
                var cells = new LinkedHashMap<SequenceHeading, String>();
                headings.forEach((column, heading) -> cells.put(heading, TypedText.cell(row.cells(), column)));
                cells.values().removeIf(TypedText::isAbsent);
                if (!cells.isEmpty() && row.width() > width) {
                    throw new Unusable(
                            ("row %d has more cells than there are headings. A decimal comma may have split one:"
                                            + " put it in quotes, or give the last column a heading")
                                    .formatted(row.number()));
                }
                entries.add(new Entry(origin, cells));
            }
        }
        return !headings.isEmpty();
    }

    private static boolean isHeader(List<String> cells) {
        List<SequenceColumn> columns = cells.stream()
                .flatMap(cell -> SequenceColumn.headed(cell).stream())
                .toList();
        return columns.contains(SequenceColumn.ROLE) && columns.stream().anyMatch(KEYS::contains);
    }

    private Map<Integer, SequenceHeading> headings(List<String> titles) throws Unusable {
        var headings = new LinkedHashMap<Integer, SequenceHeading>();
        for (int column = 0; column < titles.size(); column++) {
            String title = TypedText.cell(titles, column);
            Optional<SequenceHeading> heading = SequenceHeading.read(title);
            if (heading.isPresent() && headings.containsValue(heading.get())) {
                throw new Unusable("has two columns for %s; the second is '%s'"
                        .formatted(heading.get().column().field(), title));
            } else if (heading.isPresent()) {
                headings.put(column, heading.get());
            } else if (!title.isEmpty()) {
                unread.add(title);
            }
        }
        return headings;
    }
}
