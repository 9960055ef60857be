package io.eluate.wording;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.eluate.fact.Unit;
import io.eluate.method.Definition;
import io.eluate.metrology.Decimals;
import io.eluate.performance.Adoption;
import io.eluate.performance.ControlFigures;
import io.eluate.performance.Note;
import io.eluate.performance.Performance;
import io.eluate.performance.RepeatabilityFigures;
import io.eluate.run.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A period's {@link Performance} as tables and sentences, which the command and the console's page both show. */
public final class PerformanceWording {
    private static final int PERCENT_DECIMALS = 2;
    private static final int MEAN_DIGITS = 5;

    /** One with a figure of the method says whether the laboratory's, to its left, meets it */
    public record Cell(String text, @Nullable Boolean meets) {}

    public record Column(String heading, boolean numeric) {}

    /** Each of its notes names the rows that it is about. */
    public record Table(String title, List<Column> columns, List<List<Cell>> rows, List<String> notes) {}

    public record OfLine(String instrument, MethodWording method, List<Table> tables) {}

    /** It has a warning if it would loosen a limit. */
    public record Proposal(
            String title, String advice, @Nullable String warning, String yaml) {}

    private record Field<T>(String key, boolean numeric, Function<T, Cell> cell) {}

    private final Phrases words;
    private final Performance performance;
    private final Function<Line, Definition> definitions;

    public PerformanceWording(Language language, Performance performance, Function<Line, Definition> definitions) {
        this.words = new Phrases(language, "performance");
        this.performance = performance;
        this.definitions = definitions;
    }

    public String period() {
        LocalDate from = performance.from();
        LocalDate to = performance.to();
        if (from == null) {
            return to == null ? words.say("period.all") : words.fill("period.to", date(to));
        }
        return to == null ? words.fill("period.from", date(from)) : words.fill("period", date(from), date(to));
    }

    public List<OfLine> lines() {
        Map<Line, List<ControlFigures>> controls =
                performance.controls().stream().collect(groupingBy(it -> new Line(it.instrument(), it.method())));
        Map<Line, List<RepeatabilityFigures>> pairs =
                performance.repeatability().stream().collect(groupingBy(it -> new Line(it.instrument(), it.method())));
        return Sets.union(controls.keySet(), pairs.keySet()).stream()
                .sorted(Comparator.comparing(Line::instrument).thenComparing(Line::method))
                .map(line -> {
                    var method = new MethodWording(words, definitions.apply(line));
                    return new OfLine(
                            line.instrument(),
                            method,
                            List.of(
                                    controls(method, controls.getOrDefault(line, List.of())),
                                    repeatability(method, pairs.getOrDefault(line, List.of()))));
                })
                .toList();
    }

    /** What stands in place of the lines where there are none. */
    public String nothing() {
        return words.say("nothing");
    }

    public String verdict(Cell cell) {
        return cell.meets() == null ? "" : words.say(cell.meets() ? "met" : "missed");
    }

    public List<Proposal> proposals() {
        return Lists.transform(performance.adoptions(), this::proposal);
    }

    private Proposal proposal(Adoption it) {
        return new Proposal(
                it.method() == null ? words.say("adopt.settings") : words.fill("adopt.method", it.method()),
                words.say(it.method() == null ? "adopt.settings.advice" : "adopt.method.advice"),
                it.loosens() ? words.say("adopt.loosens") : null,
                it.yaml());
    }

    private Table controls(MethodWording method, List<ControlFigures> rows) {
        return table(
                "controls",
                rows,
                List.of(
                        text("analyte", it -> method.name(it.analyte())),
                        text("material", ControlFigures::material),
                        text("expected", this::expected),
                        text("unit", it -> unit(it.unit())),
                        number("values", it -> Long.toString(it.n())),
                        number("not-final", it -> unlessNone(it.notFinal())),
                        number("out-of-range", it -> unlessNone(it.outOfRange())),
                        number("mean", it -> mean(it.mean())),
                        number("rsd", it -> orDash(percent(it.rsd()))),
                        new Field<>("method-rsd", false, it -> new Cell(percent(it.methodRsd()), it.rsdMeets())),
                        number("adopted-rsd", it -> percent(it.adoptedRsd())),
                        number(
                                "bias",
                                it -> (it.bias() != null && it.bias().signum() > 0 ? "+" : "")
                                        + orDash(percent(it.bias()))),
                        number("uncertainty", it -> orDash(percent(it.expandedUncertainty()))),
                        new Field<>(
                                "method-uncertainty",
                                false,
                                it -> new Cell(percent(it.methodUncertainty()), it.uncertaintyMeets()))),
                ControlFigures::notes,
                it -> words.fill("place.control", method.name(it.analyte()), it.material()));
    }

    private Table repeatability(MethodWording method, List<RepeatabilityFigures> rows) {
        return table(
                "pairs",
                rows,
                List.of(
                        text("analyte", it -> method.name(it.analyte())),
                        text("band", this::band),
                        text("unit", it -> unit(it.unit())),
                        number("pair-count", it -> Long.toString(it.pairs())),
                        number("mean", it -> mean(it.level())),
                        number("sigma", it -> percent(it.sigmaRepeatability())),
                        new Field<>(
                                "method-sigma",
                                false,
                                it -> new Cell(percent(it.methodSigmaRepeatability()), it.repeatabilityMeets())),
                        number("widest", it -> percent(it.widestSpread())),
                        text("widest-sample", RepeatabilityFigures::widestSample)),
                RepeatabilityFigures::notes,
                it -> String.join(" ", method.name(it.analyte()), band(it)).strip() + " (" + unit(it.unit()) + ")");
    }

    /** Leaves out a column with nothing in it. */
    private <T> Table table(
            String key, List<T> rows, List<Field<T>> fields, Function<T, List<Note>> notes, Function<T, String> place) {
        List<Field<T>> shown = fields.stream()
                .filter(field -> rows.stream()
                        .map(field.cell())
                        .anyMatch(cell -> !cell.text().isEmpty()))
                .toList();
        var places = new EnumMap<Note, Set<String>>(Note.class);
        rows.forEach(row -> notes.apply(row)
                .forEach(note -> places.computeIfAbsent(note, first -> new LinkedHashSet<>())
                        .add(place.apply(row))));
        return new Table(
                words.say(key),
                Lists.transform(shown, field -> new Column(words.say("column." + field.key()), field.numeric())),
                Lists.transform(
                        rows,
                        row -> Lists.transform(shown, field -> field.cell().apply(row))),
                rows.isEmpty()
                        ? List.of(words.say(key + ".none"))
                        : places.entrySet().stream()
                                .map(note -> words.fill(
                                        "Note." + note.getKey().code(),
                                        String.join("; ", note.getValue()),
                                        Performance.FEWEST))
                                .toList());
    }

    private static <T> Field<T> text(String key, Function<T, String> text) {
        return new Field<>(key, false, row -> new Cell(text.apply(row), null));
    }

    private static <T> Field<T> number(String key, Function<T, String> text) {
        return new Field<>(key, true, row -> new Cell(text.apply(row), null));
    }

    private String expected(ControlFigures it) {
        if (it.certified() == null) {
            return it.target() == null ? "" : words.fill("target", words.exact(it.target()));
        }
        return words.exact(it.certified())
                + (it.certifiedUncertainty() == null ? "" : " ± " + words.exact(it.certifiedUncertainty()));
    }

    private String band(RepeatabilityFigures it) {
        return ((it.above() == null ? "" : "> " + words.exact(it.above()))
                        + (it.upTo() == null ? "" : " ≤ " + words.exact(it.upTo())))
                .strip();
    }

    private String date(LocalDate day) {
        return words.date(day.atStartOfDay().atOffset(ZoneOffset.UTC));
    }

    private String unit(@Nullable String code) {
        return code == null ? "" : words.of(new Unit(code));
    }

    private String mean(@Nullable BigDecimal mean) {
        return mean == null ? "" : words.exact(Decimals.significant(mean, MEAN_DIGITS));
    }

    private String percent(@Nullable BigDecimal figure) {
        return figure == null ? "" : words.exact(Decimals.roundVisibly(figure, PERCENT_DECIMALS));
    }

    /** Keeps its column, or the method's figure beside it would seem to belong to another. */
    private static String orDash(String figure) {
        return figure.isEmpty() ? "—" : figure;
    }

    private static String unlessNone(long count) {
        return count == 0 ? "" : Long.toString(count);
    }
}
