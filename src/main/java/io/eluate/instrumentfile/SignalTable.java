package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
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
    static void checkCount(Sheet body, Row heading, @Nullable String declared, String what)
            throws UnreadableFileException {
        int size = body.rows().size();
        String count = declared == null ? "" : CharMatcher.inRange('0', '9').retainFrom(declared);
        if (!count.equals(Integer.toString(size))) {
            throw new UnreadableFileException(
                    "is cut off or corrupt at " + body.place(size == 0 ? heading : body.last())
                            + ": the table at " + body.place(heading) + " has " + size + " " + what + " and declares "
                            + (declared == null
                                    ? "no count"
                                    : count.equals(declared) && count.length() < 10 ? count : Sheet.quoted(declared)));
        }
    }

    /** @param mayEndEarly whether the column may be shorter than the table, as one signal of several may */
    Trace trace(int column, double multiplier, @Nullable String unit, boolean mayEndEarly, FileLimits limits)
            throws UnreadableFileException {
        int size = body.rows().size();
        if (size > limits.points()) {
            throw new UnreadableFileException("has a signal of " + size + " points; the limit is " + limits.points());
        }
        double perMinute = time.perMinute();
        TableNumbers numerals = TableNumbers.of(body, perMinute == 1 ? timeColumn : -1);
        double[] minutes = new double[size];
        double[] values = new double[size];
        int count = 0;
        Row gap = null;
        for (Row row : body.rows()) {
            if (row.width() > width) {
                throw new UnreadableFileException(
                        "has " + row.width() + " cells at " + body.place(row) + " where the table has " + width
                                + "; a decimal comma may have split a number, or two lines run together");
            }
            Double value = numerals.read(row, column);
            Double at = numerals.read(row, timeColumn);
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
                throw new UnreadableFileException("is corrupt at " + body.place(row) + ": the time goes back");
            }
            if (!Double.isFinite(values[count])) {
                throw new UnreadableFileException("is corrupt at " + body.place(row) + ": the value is too large");
            }
            count++;
        }
        if (gap != null && !mayEndEarly) {
            throw missing(gap, column);
        }
        if (count > 0 && time.unit() == null && minutes[count - 1] > LONGEST_UNSTATED_MIN) {
            throw new UnreadableFileException("has times up to " + Math.round(minutes[count - 1])
                    + " with no unit, too long for minutes; head the column \"Time (s)\" or \"Time (min)\"");
        }
        if (count < FEWEST_UNEVEN && isUneven(minutes, count)) {
            throw new UnreadableFileException("has only " + count + " unevenly spaced times, from "
                    + body.place(body.rows().get(0))
                    + ", too few for a signal; a peak table needs a column headed Area");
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
        return new UnreadableFileException(
                "is cut off or has a gap in its signal: there is no value at " + body.place(row, column));
    }
}
