package io.eluate.gateway;

import com.google.common.base.Strings;
import io.eluate.export.Export;
import io.eluate.export.ExportException;
import io.eluate.export.Numerals;
import io.eluate.export.Row;
import io.eluate.export.Sheet;
import io.eluate.method.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole sequence exported as one table: a row for each injection, and columns for each component. The component stands
 * under the heading, as in Chromeleon's summary, or in it, as in {@code Area Chloride}.
 */
final class SequenceTable {
    /**
     * One injection.
     *
     * @param sequence its name, if the table has it
     * @param fault why this row alone cannot be used
     */
    record Line(
            String sequence,
            int number,
            String name,
            @Nullable String acquired,
            List<Export.TablePeak> peaks,
            @Nullable String fault) {}

    private enum Figure {
        AREA("area|peak area|площадь|площадь пика"),
        RETENTION("ret\\.? ?time|retention time|rt|время удерживания"),
        HEIGHT("height|высота");

        private final Pattern title;

        Figure(String words) {
            this.title = Pattern.compile("(?iu)(?:(.+?)[ :,_-]+)??(?:" + words + ")(?:[ :,_-]+(.+))?");
        }
    }

    private record Source(String component, Figure figure, int column, boolean inSeconds) {}

    private static final Set<String> NUMBER = TypedText.setOf("no|№|inj|inj no|injection|injection no|номер|№ п/п");

    private final Method method;
    private final Map<Integer, Line> lines = new TreeMap<>();
    private String sequence = "";

    private final Numerals numerals;

    private SequenceTable(Sheet worksheet, Method method) {
        this.numerals = Numerals.of(worksheet);
        this.method = method;
    }

    /** Empty if the file is no such table. */
    static List<Line> read(List<Sheet> worksheets, Method method, @Nullable String chosen) throws Unusable {
        var tables = new LinkedHashMap<String, List<Line>>();
        for (Sheet worksheet : worksheets) {
            List<Line> lines = new SequenceTable(worksheet, method).read(worksheet.rows());
            if (!lines.isEmpty()) {
                tables.put(worksheet.name(), lines);
            }
        }
        String names = String.join(", ", tables.keySet());
        if (chosen != null && worksheets.size() > 1 && !tables.isEmpty()) {
            tables.keySet().removeIf(name -> !TypedText.fold(name).equals(TypedText.fold(chosen)));
            if (tables.isEmpty()) {
                throw new Unusable("has no sequence on --worksheet '%s', only on %s".formatted(chosen, names));
            }
        }
        if (Set.copyOf(tables.values()).size() > 1) {
            throw new Unusable(
                    "has sequences that differ on the worksheets " + names + "; choose one with --worksheet");
        }
        return tables.values().stream().findFirst().orElse(List.of());
    }

    private List<Line> read(List<Row> rows) throws Unusable {
        int[] headers = IntStream.range(0, rows.size())
                .filter(i -> isHeader(rows.get(i).cells()))
                .toArray();
        for (int block = 0; block < headers.length; block++) {
            if (block == 0) {
                sequence = sequenceName(rows.subList(0, headers[0]));
            }
            readBlock(rows.subList(headers[block], block + 1 < headers.length ? headers[block + 1] : rows.size()));
        }
        var byTime = new HashMap<String, Integer>();
        for (Line line : lines.values()) {
            Integer earlier = line.acquired() == null ? null : byTime.put(line.acquired(), line.number());
            if (earlier != null && line.fault() == null) {
                // The second would pass for a correction of the first.
                throw new Unusable("gives injections %d and %d the same time".formatted(earlier, line.number()));
            }
        }
        return List.copyOf(lines.values());
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream()
                        .anyMatch(cell -> cell.length() < 100
                                && Figure.AREA.title.matcher(TypedText.tidy(cell)).matches())
                && !nameColumns(cells).isEmpty();
    }

    private static List<Integer> nameColumns(List<String> titles) {
        List<Integer> names = columns(titles, SequenceColumn.NAME);
        return names.isEmpty() ? columns(titles, SequenceColumn.SAMPLE) : names;
    }

    private static List<Integer> columns(List<String> titles, SequenceColumn wanted) {
        return IntStream.range(0, titles.size())
                .filter(i -> SequenceColumn.headed(titles.get(i)).equals(Optional.of(wanted)))
                .boxed()
                .toList();
    }

    private static String sequenceName(List<Row> titles) {
        return titles.stream()
                .map(row -> row.cells().stream()
                        .map(TypedText::tidy)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
                .filter(cells -> cells.size() > 1 && TypedText.key(cells.get(0)).matches("name|sequence|sequencename"))
                .map(cells -> cells.get(1))
                .findFirst()
                .orElse("");
    }

    private void readBlock(List<Row> block) throws Unusable {
        List<String> titles = block.get(0).cells();
        List<Integer> names = nameColumns(titles);
        int numbers = IntStream.range(0, titles.size())
                .filter(i -> NUMBER.contains(TypedText.key(titles.get(i))))
                .findFirst()
                .orElse(-1);
        int times = columns(titles, SequenceColumn.ACQUIRED).stream().findFirst().orElse(-1);
        List<Row> below = block.subList(1, block.size());
        Predicate<Row> isInjection = row -> numbers < 0
                ? !TypedText.cell(row.cells(), names.get(0)).isEmpty()
                : TypedText.cell(row.cells(), numbers).matches("\\d{1,6}");
        List<Source> sources =
                sources(titles, below.stream().takeWhile(isInjection.negate()).toList());
        if (sources.stream().noneMatch(source -> source.figure() == Figure.AREA && knows(source.component()))) {
            return;
        }
        var seen = new HashSet<Integer>();
        for (Row row : below.stream().filter(isInjection).toList()) {
            int number = numbers < 0 ? seen.size() + 1 : Integer.parseInt(TypedText.cell(row.cells(), numbers));
            String name = TypedText.cell(row.cells(), names.get(0));
            Line above = lines.getOrDefault(
                    number,
                    new Line(
                            sequence,
                            number,
                            name,
                            Strings.emptyToNull(TypedText.cell(row.cells(), times)),
                            List.of(),
                            null));
            if (!seen.add(number)) {
                throw new Unusable("has injection %d a second time in row %d".formatted(number, row.number()));
            }
            var peaks = new ArrayList<>(above.peaks());
            String fault = above.fault();
            try {
                if (!names.stream()
                        .allMatch(column -> TypedText.cell(row.cells(), column).equals(above.name()))) {
                    throw new Unusable("has other names for other components in row " + row.number());
                }
                peaks.addAll(peaks(row, sources));
            } catch (Unusable | ExportException e) {
                fault = e.getMessage();
            }
            lines.put(number, new Line(sequence, number, above.name(), above.acquired(), peaks, fault));
        }
    }

    private List<Source> sources(List<String> titles, List<Row> subheadings) throws Unusable {
        var sources = new ArrayList<Source>();
        for (int i = 0; i < titles.size(); i++) {
            int column = i;
            for (Figure figure : Figure.values()) {
                Matcher title = figure.title.matcher(TypedText.cell(titles, column));
                if (!title.matches()) {
                    continue;
                }
                List<String> texts = Stream.concat(
                                Stream.of(title.group(1), title.group(2)),
                                subheadings.stream().map(row -> TypedText.cell(row.cells(), column)))
                        .filter(Objects::nonNull)
                        .toList();
                // 'Rel. Area' and 'Area %' are other figures: the rest of a title must be the component.
                boolean plain = Stream.of(title.group(1), title.group(2))
                                .filter(Objects::nonNull)
                                .allMatch(this::knows)
                        && !texts.contains("%");
                Optional<String> component = texts.stream().filter(this::knows).findFirst();
                if (plain && component.isPresent()) {
                    if (sources.stream()
                            .anyMatch(other -> other.figure() == figure
                                    && other.component().equals(component.get()))) {
                        throw new Unusable("has two columns '%s' for %s; export one channel"
                                .formatted(title.group(), component.get()));
                    }
                    sources.add(new Source(
                            component.get(),
                            figure,
                            column,
                            texts.stream().anyMatch(unit -> TypedText.key(unit).matches("s|sec|с|сек"))));
                }
            }
        }
        return sources;
    }

    private boolean knows(String component) {
        return method.compoundNamed(component).isPresent();
    }

    private List<Export.TablePeak> peaks(Row row, List<Source> sources) throws Unusable, ExportException {
        List<Source> areas = sources.stream()
                .filter(source -> source.figure() == Figure.AREA)
                .toList();
        if (areas.stream()
                .allMatch(area -> TypedText.cell(row.cells(), area.column()).isEmpty())) {
            throw new Unusable("has no areas, as if it had not been injected yet; n.a. stands for no peak");
        }
        var peaks = new ArrayList<Export.TablePeak>();
        for (Source source : areas) {
            String component = source.component();
            Double area = figure(row, sources, component, Figure.AREA);
            if (area != null) {
                peaks.add(new Export.TablePeak(
                        component,
                        figure(row, sources, component, Figure.RETENTION),
                        area,
                        figure(row, sources, component, Figure.HEIGHT),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null));
            }
        }
        return peaks;
    }

    private @Nullable Double figure(Row row, List<Source> sources, String component, Figure figure)
            throws ExportException {
        for (Source source : sources) {
            if (source.figure() == figure && source.component().equals(component)) {
                Double value = numerals.read(row, source.column());
                return value == null ? null : value / (figure == Figure.RETENTION && source.inSeconds() ? 60 : 1);
            }
        }
        return null;
    }
}
