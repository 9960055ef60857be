package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import io.eluate.fact.FileProblem;
import io.eluate.fact.ProblemPart;
import io.eluate.signal.Trace;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of a time and the detectors' values at that time. */
final class SignalTable {
    /** No run takes ten hours, so such times are in another unit than minutes. */
    private static final double LONGEST_UNSTATED_MIN = 600;

    private static final int FEWEST_UNEVEN = 30;

    private final Sheet body;
    private final int timeColumn;
    private final ColumnHeading time;
    private final int width;

    /** @param width the most cells that a row may have */
    SignalTable(Sheet body, int timeColumn, ColumnHeading time, int width) {
        this.body = body;
        this.timeColumn = timeColumn;
        this.time = time;
        this.width = width;
    }

    /** Whether the row begins with a time and a value. */
    static boolean isPoint(Row row) {
        int first = firstFilled(row);
        return TableNumbers.isNumber(row.cell(first))
                && row.cells().stream().skip(first + 1L).anyMatch(TableNumbers::isNumber);
    }

    static int firstFilled(Row row) {
        int first = 0;
        while (first < row.cells().size() && row.cell(first).isEmpty()) {
            first++;
        }
        return first;
    }

    /** Rejects a table with more or fewer rows than its file declares. */
    static void checkCount(Sheet body, Row heading, @Nullable String declared, FileProblem otherwise)
            throws UnreadableFileException {
        int size = body.rows().size();
        String count = declared == null ? "" : CharMatcher.inRange('0', '9').retainFrom(declared);
        if (!count.equals(Integer.toString(size))) {
            Object stated = declared == null
                    ? ProblemPart.NO_COUNT
                    : count.equals(declared) && count.length() < 10
                            ? count
                            : ProblemPart.QUOTED.with(Sheet.brief(declared));
            throw new UnreadableFileException(
                    otherwise, body.at(size == 0 ? heading : body.last()), body.at(heading), size, stated);
        }
    }

    /** @param mayEndEarly whether the column may be shorter than the table, as one signal of several may */
    Trace trace(int column, double multiplier, @Nullable String unit, boolean mayEndEarly, FileLimits limits)
            throws UnreadableFileException {
        int size = body.rows().size();
        if (size > limits.points()) {
            throw new UnreadableFileException(FileProblem.SIGNAL_TOO_LONG, size, limits.points());
        }
        double perMinute = time.perMinute();
        TableNumbers tableNumbers = TableNumbers.of(body, perMinute == 1 ? timeColumn : -1);
        double[] minutes = new double[size];
        double[] values = new double[size];
        int count = 0;
        Row gap = null;
        for (Row row : body.rows()) {
            if (row.width() > width) {
                throw new UnreadableFileException(FileProblem.UNEVEN_ROW, row.width(), body.at(row), width);
            }
            Double value = tableNumbers.read(row, column);
            Double at = tableNumbers.read(row, timeColumn);
            if (value == null) {
                gap = gap == null && count > 0 ? row : gap;
                continue;
            }
            if (gap != null || at == null) {
                throw gap != null ? missing(gap, column) : missing(row, timeColumn);
            }
            minutes[count] = at / perMinute;
            values[count] = value * multiplier;
            if (count > 0 && minutes[count] < minutes[count - 1]) {
                throw new UnreadableFileException(FileProblem.ROW_GOES_BACK, body.at(row));
            }
            if (!Double.isFinite(values[count])) {
                throw new UnreadableFileException(FileProblem.VALUE_TOO_LARGE, body.at(row));
            }
            count++;
        }
        if (gap != null && !mayEndEarly) {
            throw missing(gap, column);
        }
        if (count > 0 && time.unit() == null && minutes[count - 1] > LONGEST_UNSTATED_MIN) {
            throw new UnreadableFileException(FileProblem.TIMES_WITHOUT_UNIT, Math.round(minutes[count - 1]));
        }
        if (count < FEWEST_UNEVEN && isUneven(minutes, count)) {
            throw new UnreadableFileException(
                    FileProblem.FEW_UNEVEN_TIMES, count, body.at(body.rows().get(0)));
        }
        return count == size
                ? Resampler.even(minutes, values, unit)
                : Resampler.even(Arrays.copyOf(minutes, count), Arrays.copyOf(values, count), unit);
    }

    private static boolean isUneven(double[] minutes, int count) {
        var steps = IntStream.range(1, count)
                .mapToDouble(i -> minutes[i] - minutes[i - 1])
                .summaryStatistics();
        return steps.getMin() > 0 && steps.getMax() > 2.5 * steps.getMin();
    }

    private UnreadableFileException missing(Row row, int column) {
        return new UnreadableFileException(FileProblem.NO_VALUE_IN_ROW, body.at(row, column));
    }
}
