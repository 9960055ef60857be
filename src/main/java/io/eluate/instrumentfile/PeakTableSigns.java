package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.signal.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells a table of peaks from a trace where no heading that Eluate knows does. Integrated as a trace, such a table has
 * no peaks, and so would pass for a sample with nothing in it.
 */
final class PeakTableSigns {
    private static final Pattern PEAK_WORD = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:area|height|compound|component|fläche|höhe|aire|surface|área|altura)(?!\\p{L})|peak ?(?:area|height|name|no|#)"
                    + "|площад|высота|компонент|面[积積]|峰高|면적");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    /** More peaks than a chromatogram has. */
    private static final int MOST_PEAKS = 2000;
    /** No detector records more seldom. */
    private static final double LONGEST_STEP_MIN = 1;
    /** Uneven steps under this are a detector's jitter, or the rounding of its times. */
    private static final double JITTER_MIN = 0.025;

    private static final int FEW_POINTS = 30;

    private PeakTableSigns() {}

    static void requireNoPeakColumns(Sheet body, List<ColumnHeading> headings) throws UnreadableFileException {
        for (ColumnHeading heading : headings) {
            if (PEAK_WORD.matcher(heading.title()).find()) {
                throw peaks(body, ProblemPart.PEAK_COLUMN.with(Sheet.brief(heading.written())));
            }
        }
        if (body.rows().size() <= MOST_PEAKS) {
            Set<List<String>> words = body.rows().stream()
                    .map(row -> row.cells().stream()
                            .filter(cell ->
                                    WORD.matcher(cell).find() && !TableNumbers.isAbsent(cell) && !cell.contains(":"))
                            .toList())
                    .filter(cells -> !cells.isEmpty())
                    .collect(Collectors.toSet());
            if (words.size() > Math.max(1, body.rows().size() / 20)) {
                throw peaks(body, ProblemPart.NAMED_ROWS.with());
            }
        }
    }

    static void requireSampledTimes(Sheet body, int column, ColumnHeading heading, Trace trace)
            throws UnreadableFileException {
        if (heading.kind() != ColumnHeading.Kind.TIME && trace.startMin() == 1 && trace.stepMin() == 1) {
            throw peaks(body, ProblemPart.NUMBERED_ROWS.with());
        }
        if (trace.stepMin() > LONGEST_STEP_MIN || (trace.values().length == 2 && trace.startMin() > 0)) {
            throw peaks(body, ProblemPart.SPARSE_TIMES.with());
        }
        if (body.rows().size() <= MOST_PEAKS && isIrregular(steps(body, column, heading))) {
            throw peaks(body, ProblemPart.UNSTEADY_TIMES.with());
        }
    }

    private static List<Double> steps(Sheet body, int column, ColumnHeading heading) throws UnreadableFileException {
        TableNumbers tableNumbers = TableNumbers.of(body, heading.perMinute() == 1 ? column : -1);
        List<Double> steps = new ArrayList<>();
        Double before = null;
        for (Row row : body.rows()) {
            Double time = tableNumbers.read(row, column);
            if (time != null && before != null) {
                steps.add((time - before) / heading.perMinute());
            }
            before = time;
        }
        return steps;
    }

    private static boolean isIrregular(List<Double> steps) {
        double tolerance = steps.size() < FEW_POINTS ? 0.1 : 0.4;
        long changes = IntStream.range(1, steps.size())
                .filter(i -> Math.max(steps.get(i), steps.get(i - 1)) > JITTER_MIN)
                .filter(i -> Math.abs(steps.get(i) - steps.get(i - 1))
                        > tolerance * Math.max(steps.get(i), steps.get(i - 1)))
                .count();
        return changes * 3 > steps.size();
    }

    private static UnreadableFileException peaks(Sheet body, Phrase why) {
        return new UnreadableFileException(
                FileProblem.PEAKS_AS_SIGNAL, body.at(body.rows().get(0)), why);
    }
}
