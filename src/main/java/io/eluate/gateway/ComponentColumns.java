package io.eluate.gateway;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.gateway.ComponentColumn.Figure;
import io.eluate.instrumentfile.AreaToHeight;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.instrumentfile.Row;
import io.eluate.instrumentfile.Sheet;
import io.eluate.instrumentfile.SplitNumbers;
import io.eluate.instrumentfile.TableNumbers;
import io.eluate.instrumentfile.Units;
import io.eluate.instrumentfile.UnreadableFileException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of one block of a {@link SequenceTable} that hold its compounds' figures. */
final class ComponentColumns {
    record Figures(@Nullable Double retentionMin, @Nullable Double height) {}

    private final Sheet worksheet;
    private final List<ComponentColumn> columns = new ArrayList<>();
    private final List<ComponentColumn> areas = new ArrayList<>();
    private final TableNumbers tableNumbers;
    private final Map<ComponentColumn, AreaToHeight> scales = new HashMap<>();

    /** The areas' columns in which some row writes out that there is no peak, so that an empty cell doesn't mean it. */
    private final Set<Integer> explicit;

    /** MagIC Net leaves the cells of a compound empty if it finds no peak. */
    private final boolean emptyIsNoPeak;

    ComponentColumns(
            Sheet worksheet, List<String> titles, List<Row> subheadings, List<Row> injections, TableOptions options)
            throws UnusableInputException {
        this.worksheet = worksheet;
        emptyIsNoPeak = titles.stream().anyMatch(ComponentColumn::isDotted);
        for (int i = 0; i < titles.size(); i++) {
            int index = i;
            List<String> below = subheadings.stream()
                    .map(row -> TypedText.cell(row.cells(), index))
                    .toList();
            ComponentColumn.of(index, TypedText.cell(titles, index), below, options)
                    .ifPresent(columns::add);
        }
        for (ComponentColumn column : columns) {
            if (column.figure() != Figure.AREA) {
                continue;
            }
            if (areas.stream().noneMatch(other -> other.component().equals(column.component()))) {
                areas.add(column);
            } else if (column.isAnalyte()) {
                throw new UnusableInputException(
                        "has two columns '%s' for %s; export one channel, or pass over the other with --heading 'HEADING=ignore'"
                                .formatted(titles.get(column.index()), column.component()));
            }
        }
        explicit = areas.stream()
                .map(ComponentColumn::index)
                .filter(column -> injections.stream()
                        .map(row -> row.cell(column))
                        .anyMatch(cell -> !cell.isEmpty() && TableNumbers.isAbsent(cell)))
                .collect(Collectors.toSet());
        // No retention time is a thousand minutes, so its mark shows which the decimal one is.
        tableNumbers = TableNumbers.of(
                worksheet,
                (areas.isEmpty()
                                ? columns.stream().filter(column -> column.figure() == Figure.RETENTION)
                                : areas.stream().flatMap(area -> time(area).stream()))
                        .filter(time -> perMinute(time) == 1)
                        .map(ComponentColumn::index)
                        .collect(Collectors.toSet()));
        for (ComponentColumn area : areas) {
            scales.put(
                    area, AreaToHeight.of(injections, area.index(), index(beside(area, Figure.HEIGHT)), tableNumbers));
        }
    }

    TableNumbers tableNumbers() {
        return tableNumbers;
    }

    /** Those that have an area, as the table spells them. */
    List<String> components() {
        return areas.stream().map(ComponentColumn::component).toList();
    }

    /** Those of them that the method has. */
    List<String> analytes() {
        return analyteAreas().map(ComponentColumn::component).toList();
    }

    Set<String> detectors() {
        return analyteAreas()
                .map(ComponentColumn::detector)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    Set<String> areaUnits() {
        return analyteAreas()
                .map(ComponentColumn::unit)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** The columns whose figures go into a run. */
    Set<Integer> read() {
        return areas.stream()
                .flatMap(area -> Stream.of(Optional.of(area), time(area), beside(area, Figure.HEIGHT)))
                .flatMap(Optional::stream)
                .map(ComponentColumn::index)
                .collect(Collectors.toSet());
    }

    List<SplitNumbers.Figures> figures() {
        return areas.stream()
                .map(area ->
                        new SplitNumbers.Figures(index(time(area)), area.index(), index(beside(area, Figure.HEIGHT))))
                .toList();
    }

    /** Whether the row has a cell, if only an empty one, for every analyte's area. */
    boolean reachedBy(Row row) {
        return analyteAreas().allMatch(area -> area.index() < row.cells().size());
    }

    boolean hasArea(Row row) {
        return analyteAreas().anyMatch(area -> TableNumbers.isNumber(row.cell(area.index())));
    }

    /**
     * The row's peaks. A cell that cannot be read gives none, and an objection if it is an analyte's.
     *
     * @param passedOver hears of such a cell of another compound
     */
    List<InstrumentFile.TablePeak> peaks(Row row, List<Objection> objections, Consumer<String> passedOver) {
        if (!analytes().isEmpty()
                && analyteAreas()
                        .allMatch(area -> row.cell(area.index()).isEmpty()
                                && signOfPeak(row, area).isEmpty())) {
            objections.add(
                    emptyIsNoPeak
                            ? Objection.toNoPeaks()
                            : new Objection(
                                    Overrule.EMPTY_AREA,
                                    "has no areas at " + worksheet.place(row)
                                            + ", as if it had not been injected yet; n.a. stands for no peak"));
        }
        var peaks = new ArrayList<InstrumentFile.TablePeak>();
        for (ComponentColumn area : areas) {
            var faults = new ArrayList<Objection>();
            peak(row, area, faults).ifPresent(peaks::add);
            if (area.isAnalyte()) {
                objections.addAll(faults);
            } else if (!faults.isEmpty()) {
                passedOver.accept(area.component());
            }
        }
        return peaks;
    }

    /** The retention time and the height that a block without areas has for a compound. */
    Figures figuresOf(String component, @Nullable String id, Row row, List<Objection> faults) {
        return figuresBeside(new ComponentColumn(-1, Figure.AREA, component, id, null, null), row, faults);
    }

    private Figures figuresBeside(ComponentColumn area, Row row, List<Objection> faults) {
        return new Figures(
                time(area).map(it -> minutes(figure(row, it, faults), it)).orElse(null),
                beside(area, Figure.HEIGHT).map(it -> figure(row, it, faults)).orElse(null));
    }

    private Optional<InstrumentFile.TablePeak> peak(Row row, ComponentColumn column, List<Objection> faults) {
        Double area = figure(row, column, faults);
        boolean unreadable = !faults.isEmpty();
        Figures others = figuresBeside(column, row, faults);
        Double time = others.retentionMin();
        Double height = others.height();
        String place = worksheet.place(row, column.index());
        boolean tall = area != null && requireNonNull(scales.get(column)).wouldShow(height);
        if (area == null || (area == 0 && (tall || (hasAmount(row, column) && (time == null || time > 0))))) {
            if (!unreadable) {
                (tall ? Optional.of("a height") : signOfPeak(row, column))
                        .ifPresent(sign -> faults.add(new Objection(
                                Overrule.EMPTY_AREA,
                                "has no area for %s at %s, beside %s; fill it in, or write n.d. and clear the cells beside it"
                                        .formatted(column.component(), place, sign))));
            }
            return Optional.empty();
        }
        if (area < 0) {
            faults.add(new Objection(
                    null,
                    "has a negative area for %s at %s; integrate the peak again, or write n.d."
                            .formatted(column.component(), place)));
            return Optional.empty();
        }
        if (!column.isAnalyte() && (area == 0 || (time != null && time <= 0) || (height != null && height < 0))) {
            return Optional.empty();
        }
        return Optional.of(InstrumentFile.TablePeak.of(column.component(), time, area, height));
    }

    /** Some software prints the time at which it sought a compound beside its n.d. */
    private Optional<String> signOfPeak(Row row, ComponentColumn area) {
        Predicate<ComponentColumn> filled = column -> TableNumbers.isAboveZero(row.cell(column.index()));
        if (hasAmount(row, area)) {
            return Optional.of("an amount");
        }
        return time(area)
                .filter(filled)
                .filter(time -> !TableNumbers.saysNotFound(row.cell(area.index())))
                .map(time -> "a retention time")
                .or(() -> beside(area, Figure.HEIGHT).filter(filled).map(height -> "a height"))
                .or(() -> Optional.of("rows that write out that they have no peak")
                        .filter(others -> row.cell(area.index()).isEmpty() && explicit.contains(area.index())));
    }

    private boolean hasAmount(Row row, ComponentColumn area) {
        return beside(area, Figure.AMOUNT)
                .filter(amount -> TableNumbers.isAboveZero(row.cell(amount.index())))
                .isPresent();
    }

    private @Nullable Double figure(Row row, ComponentColumn column, List<Objection> faults) {
        if (emptyIsNoPeak && row.cell(column.index()).equalsIgnoreCase("invalid")) {
            if (column.figure() == Figure.AREA) {
                faults.add(new Objection(
                        Overrule.EMPTY_AREA,
                        "has 'invalid' for the area of %s at %s, which need not mean that there was no peak"
                                .formatted(column.component(), worksheet.place(row, column.index()))));
            }
            return null;
        }
        try {
            return tableNumbers.read(row, column.index());
        } catch (UnreadableFileException e) {
            faults.add(Objection.of(e));
            return null;
        }
    }

    private Stream<ComponentColumn> analyteAreas() {
        return areas.stream().filter(ComponentColumn::isAnalyte);
    }

    private Optional<ComponentColumn> time(ComponentColumn area) {
        return beside(area, Figure.RETENTION).or(() -> beside(area, Figure.TIME));
    }

    private Optional<ComponentColumn> beside(ComponentColumn area, Figure figure) {
        return columns.stream()
                .filter(column -> column.figure() == figure && column.isBeside(area))
                .min(Comparator.comparing(column -> !column.component().equals(area.component())));
    }

    private static int index(Optional<ComponentColumn> column) {
        return column.map(ComponentColumn::index).orElse(-1);
    }

    private static @Nullable Double minutes(@Nullable Double time, ComponentColumn column) {
        return time == null ? null : time / perMinute(column);
    }

    private static double perMinute(ComponentColumn time) {
        return requireNonNullElse(Units.perMinute(requireNonNullElse(time.unit(), "min")), 1.0);
    }
}
