package io.eluate.gateway;

import io.eluate.export.Export;
import io.eluate.export.ExportException;
import io.eluate.export.Numerals;
import io.eluate.export.Row;
import io.eluate.method.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a {@link SequenceTable} that hold the figures of the method's components. */
final class ComponentColumns {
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

    private final Method method;
    private final Numerals numerals;
    private final List<Source> sources = new ArrayList<>();

    ComponentColumns(List<String> titles, List<Row> subheadings, Method method, Numerals numerals) throws Unusable {
        this.method = method;
        this.numerals = numerals;
        findSources(titles, subheadings);
    }

    static boolean isAreaTitle(String cell) {
        return cell.length() < 100
                && Figure.AREA.title.matcher(TypedText.tidy(cell)).matches();
    }

    /** Those that have an area, as the table spells them. */
    List<String> components() {
        return areas().stream().map(Source::component).toList();
    }

    /** Whether the row has a cell, if only an empty one, for every area. */
    boolean reachedBy(Row row) {
        return areas().stream().allMatch(area -> area.column() < row.cells().size());
    }

    private List<Source> areas() {
        return sources.stream().filter(source -> source.figure() == Figure.AREA).toList();
    }

    private void findSources(List<String> titles, List<Row> subheadings) throws Unusable {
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
    }

    private boolean knows(String component) {
        return method.compoundNamed(component).isPresent();
    }

    List<Export.TablePeak> peaks(Row row) throws Unusable, ExportException {
        List<Source> areas = areas();
        if (areas.stream()
                .allMatch(area -> TypedText.cell(row.cells(), area.column()).isEmpty())) {
            throw new Unusable("has no areas, as if it had not been injected yet; n.a. stands for no peak");
        }
        var peaks = new ArrayList<Export.TablePeak>();
        for (Source source : areas) {
            String component = source.component();
            Double area = figure(row, component, Figure.AREA);
            if (area != null) {
                peaks.add(new Export.TablePeak(
                        component,
                        figure(row, component, Figure.RETENTION),
                        area,
                        figure(row, component, Figure.HEIGHT),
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

    private @Nullable Double figure(Row row, String component, Figure figure) throws ExportException {
        for (Source source : sources) {
            if (source.figure() == figure && source.component().equals(component)) {
                Double value = numerals.read(row, source.column());
                return value == null ? null : value / (figure == Figure.RETENTION && source.inSeconds() ? 60 : 1);
            }
        }
        return null;
    }
}
