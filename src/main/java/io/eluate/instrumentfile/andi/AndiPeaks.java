package io.eluate.instrumentfile.andi;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.AreaToHeight;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An ANDI file's peaks. {@code peak_width} is left out: makers measure it at different heights, and none says which. */
final class AndiPeaks {
    private static final int MOST_PEAKS = 100_000;

    private AndiPeaks() {}

    /** Absent if it has no rows, since a file that was never integrated declares the table all the same. */
    static @Nullable List<TablePeak> read(AndiFields fields, double perMinute, @Nullable Trace trace)
            throws UnreadableFileException {
        int rows = fields.numbers("peak_area", MOST_PEAKS).length;
        if (rows == 0) {
            return null;
        }
        double[] areas = fields.column("peak_area", rows);
        double[] times = fields.column("peak_retention_time", rows);
        double[] heights = fields.column("peak_height", rows);
        double[] starts = fields.column("peak_start_time", rows);
        double[] ends = fields.column("peak_end_time", rows);
        DoubleUnaryOperator asTime = limit -> limit / perMinute;
        DoubleUnaryOperator asPoint = trace == null ? asTime : trace::minutesAt;
        // Some makers give the limits as point numbers. The right reading puts more apexes between their limits.
        long lead = IntStream.range(0, rows)
                .map(i -> Boolean.compare(
                        encloses(asPoint, starts[i], times[i] / perMinute, ends[i]),
                        encloses(asTime, starts[i], times[i] / perMinute, ends[i])))
                .sum();
        DoubleUnaryOperator limit = lead > 0 ? asPoint : asTime;

        var peaks = new ArrayList<TablePeak>();
        for (int i = 0; i < rows; i++) {
            String name = fields.cell("peak_name", i);
            double time = times[i] / perMinute;
            if (Double.isNaN(areas[i]) && !(time > 0)) {
                continue; // a spare row, or a compound that was not found
            }
            if (Double.isNaN(areas[i]) || (name == null && Double.isNaN(time))) {
                throw new UnreadableFileException(
                        Double.isNaN(time) ? FileProblem.PEAK_WITHOUT_TIME : FileProblem.PEAK_WITHOUT_AREA, i + 1);
            }
            boolean bounded = encloses(limit, starts[i], time, ends[i]);
            peaks.add(new TablePeak(
                    name,
                    Double.isNaN(time) ? null : time,
                    areas[i],
                    heights[i] > 0 ? heights[i] : null,
                    null,
                    null,
                    null,
                    null,
                    bounded ? limit.applyAsDouble(starts[i]) : null,
                    bounded ? limit.applyAsDouble(ends[i]) : null));
        }
        AreaToHeight.requireAreas(peaks);
        return peaks.isEmpty() ? null : peaks;
    }

    private static boolean encloses(DoubleUnaryOperator toMinutes, double start, double apexMin, double end) {
        return start < end && toMinutes.applyAsDouble(start) <= apexMin && apexMin <= toMinutes.applyAsDouble(end);
    }
}
