package io.eluate.instrumentfile;

import com.google.common.primitives.Doubles;
import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds 1,200 or 8,14 typed without quotes where commas part the cells. Such a row is no wider than its headings if its last
 * columns are empty, and two whole numbers side by side are ordinary, so it takes further evidence.
 */
public final class SplitNumbers {
    /** The columns of a peak's figures, each -1 if there is none. */
    public record Figures(int time, int area, int height) {}

    /** The rows that have no number in some column, and how large their figures are. */
    private record Others(int rows, int mostCells, Map<Integer, DoubleSummaryStatistics> figures) {}

    private static final Pattern WHOLE = Pattern.compile("\\d{1,12}");
    private static final Pattern REST = Pattern.compile("\\d{1,12}|\\d{3}\\.\\d{1,12}");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(?:\\.\\d++)?");
    private static final Pattern OF_WORDS = Pattern.compile(
            "comments?|notes?|remarks?|description|operator|analyst|status|примечани[ея]|комментари[ий]|оператор");

    /** A peak that is this many times higher than its area is under 3 s wide, even if the area is in minutes. */
    private static final double NEEDLE = 20;

    private static final double NARROW = 5;
    private static final int MOST_FIGURES = 400;

    private final Sheet sheet;
    private final List<String> titles;
    private final List<Row> rows;
    private final List<Figures> peaks;
    private final List<Integer> figures;
    private final Map<Integer, Others> others = new HashMap<>();
    private final Map<Figures, Double> steepest = new HashMap<>();

    /** @param rows those of peaks or injections */
    public SplitNumbers(Sheet sheet, List<String> titles, List<Row> rows, List<Figures> peaks) {
        this.sheet = sheet;
        this.titles = titles;
        this.rows = rows;
        this.peaks = peaks;
        figures = peaks.stream()
                .flatMap(peak -> Stream.of(peak.time(), peak.area(), peak.height()))
                .filter(column -> column >= 0 && sheet.isPartedByCommas())
                .sorted()
                .limit(MOST_FIGURES)
                .toList();
    }

    public Optional<Phrase> fault(Row row) {
        return figures.stream()
                .filter(column -> row.width() <= titles.size()
                        && WHOLE.matcher(row.cell(column)).matches()
                        && REST.matcher(row.cell(column + 1)).matches())
                .flatMap(column -> evidence(row, column).stream()
                        .map(evidence -> FileProblem.SPLIT_NUMBER.with(
                                Sheet.brief(pair(row, column)), sheet.at(row, column), evidence, row.cell(column))))
                .findFirst();
    }

    private Optional<Phrase> evidence(Row row, int column) {
        if (row.cell(column + 1).matches("0\\d.*+")
                && !row.cell(column).equals("0")
                && (figures.contains(column + 1) || isOfWords(column + 1))) {
            return Optional.of(ProblemPart.LEADING_ZERO.with());
        }
        if (peaks.stream().anyMatch(peak -> isTooSteep(row, column, peak))) {
            return Optional.of(ProblemPart.HEIGHT_ABOVE_AREA.with());
        }
        int last = row.width() - 1;
        return spills(row, column, last)
                ? Optional.of(ProblemPart.NUMBER_UNDER_HEADING.with(Sheet.brief(titles.get(last))))
                : Optional.empty();
    }

    /** A split area leaves its end under Height. A split time leaves its end under Area, and the area under Height. */
    private boolean isTooSteep(Row row, int column, Figures peak) {
        boolean inTime = column == peak.time() && column + 1 == peak.area();
        if (peak.height() != peak.area() + 1 || (column != peak.area() && !inTime)) {
            return false;
        }
        Predicate<Row> mayBeSplit = each -> WHOLE.matcher(each.cell(column)).matches()
                && each.cell(column + 1).matches("\\d{1,4}(?:\\.\\d++)?")
                && (inTime || value(each, peak.height()) < 1000);
        if (!mayBeSplit.test(row) || (!inTime && value(row, column) == 0)) {
            return false;
        }
        double usual = steepest.computeIfAbsent(
                new Figures(column, peak.area(), peak.height()),
                key -> rows.stream()
                        .filter(each -> !mayBeSplit.test(each) || steepness(each, peak) <= 1)
                        .mapToDouble(each -> steepness(each, peak))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
        // A time in whole minutes is odd in itself.
        double limit = usual > 0 ? Math.max(1, NEEDLE * usual) : inTime ? NARROW : NEEDLE;
        return steepness(row, peak) > limit;
    }

    /** Whether the row's last number stands where other rows have none, and the row is more like them without the split. */
    private boolean spills(Row row, int column, int last) {
        if (!TableNumbers.isNumber(row.cell(last))) {
            return false;
        }
        boolean thousands = THOUSANDS.matcher(pair(row, column)).matches();
        Others rest = others.computeIfAbsent(last, this::without);
        if (rest.rows() == 0) {
            return isOfWords(last) && (thousands || peaks.stream().anyMatch(peak -> peak.time() == column));
        }
        if (row.cells().size() > Math.max(titles.size(), rest.mostCells())) {
            return true;
        }
        if (peaks.stream().anyMatch(peak -> peak.area() == last)) {
            return false; // only some injections have that compound
        }
        double gain = gain(row, column, thousands, rest);
        if (isOfWords(last)) {
            return gain > (thousands ? 0.1 : 3);
        }
        // A table that writes 2400 elsewhere is less likely to have 1,200.
        boolean ungrouped = rest.figures().values().stream().anyMatch(range -> range.getMax() >= 1000);
        return gain > (thousands && !ungrouped ? 3 : 100) && peaks.stream().noneMatch(peak -> isUsual(row, peak, rest));
    }

    /** How many times nearer to the other rows' the figures come if the two cells are one. */
    private double gain(Row row, int column, boolean thousands, Others rest) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(column, pair(row, column).replace(",", thousands ? "" : "."));
        cells.remove(column + 1);
        Row joined = new Row(row.number(), cells);
        double gain = 1;
        for (var range : rest.figures().entrySet()) {
            double least = range.getValue().getMin();
            double written = value(row, range.getKey());
            double moved = value(joined, range.getKey());
            // The pieces of a number are small, so a figure that is large as written is no evidence.
            gain *= written > 0 ? Math.max(1, least / written) : 1;
            gain /= moved > 0
                    ? Math.max(
                            1, Math.max(least / moved, moved / range.getValue().getMax()))
                    : 1;
        }
        return gain;
    }

    /** Whether its height goes with its area as in the other rows, however small both are. */
    private static boolean isUsual(Row row, Figures peak, Others rest) {
        DoubleSummaryStatistics areas = rest.figures().get(peak.area());
        DoubleSummaryStatistics heights = rest.figures().get(peak.height());
        return areas != null
                && heights != null
                && Math.abs(Math.log(steepness(row, peak) * areas.getSum() / heights.getSum())) < Math.log(NEEDLE);
    }

    private Others without(int column) {
        List<Row> lacking = rows.stream()
                .filter(row -> !TableNumbers.isNumber(row.cell(column)))
                .filter(row -> figures.stream().anyMatch(figure -> value(row, figure) > 0))
                .toList();
        var ranges = new HashMap<Integer, DoubleSummaryStatistics>();
        for (int figure : figures) {
            lacking.stream()
                    .mapToDouble(row -> value(row, figure))
                    .filter(value -> value > 0)
                    .forEach(value -> ranges.computeIfAbsent(figure, key -> new DoubleSummaryStatistics())
                            .accept(value));
        }
        IntStream sizes = lacking.stream().mapToInt(row -> row.cells().size());
        return new Others(lacking.size(), sizes.max().orElse(0), ranges);
    }

    private boolean isOfWords(int column) {
        return OF_WORDS.matcher(Units.key(titles.get(column))).matches();
    }

    private static String pair(Row row, int column) {
        return row.cell(column) + "," + row.cell(column + 1);
    }

    private static double steepness(Row row, Figures peak) {
        return value(row, peak.height()) / value(row, peak.area());
    }

    private static double value(Row row, int column) {
        Double value = Doubles.tryParse(row.cell(column));
        return value == null ? Double.NaN : value;
    }
}
