package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a table's areas go with its heights, which tells an area of 0 that was lost from one that was rounded away. */
public final class AreaToHeight {
    /** A speck of noise is narrower than the peaks that it is judged by. */
    private static final double LAST_DIGITS = 5;
    /** Where no peak shows the scale. */
    private static final double SPECK = 0.1;

    private double leastAreaPerHeight = Double.POSITIVE_INFINITY;
    private int decimals;

    private AreaToHeight() {}

    public static AreaToHeight of(List<Row> rows, int area, int height, TableNumbers tableNumbers) {
        var scale = new AreaToHeight();
        for (Row row : height < 0 ? List.<Row>of() : rows) {
            scale.note(figure(tableNumbers, row, area), figure(tableNumbers, row, height));
        }
        return scale;
    }

    /** For the formats whose peaks are no rows of cells. */
    public static void requireAreas(List<TablePeak> peaks) throws UnreadableFileException {
        var scale = new AreaToHeight();
        peaks.forEach(peak -> scale.note(peak.area(), peak.height()));
        for (TablePeak peak : peaks) {
            if (peak.area() == 0 && scale.wouldShow(peak.height())) {
                throw new UnreadableFileException(FileProblem.HEIGHT_WITH_ZERO_AREA, peaks.indexOf(peak) + 1);
            }
        }
    }

    /** Whether a peak of this height has an area that this table would print as more than 0. */
    public boolean wouldShow(@Nullable Double height) {
        if (height == null) {
            return false;
        }
        return Double.isInfinite(leastAreaPerHeight)
                ? height >= SPECK
                : height * leastAreaPerHeight > LAST_DIGITS * Math.pow(10, -decimals);
    }

    private void note(double area, @Nullable Double height) {
        if (area > 0 && Double.isFinite(area) && height != null && height > 0) {
            leastAreaPerHeight = Math.min(leastAreaPerHeight, area / height);
            decimals = Math.max(
                    decimals, BigDecimal.valueOf(area).stripTrailingZeros().scale());
        }
    }

    private static double figure(TableNumbers tableNumbers, Row row, int column) {
        try {
            Double figure = TableNumbers.isNumber(row.cell(column)) ? tableNumbers.read(row, column) : null;
            return figure == null ? 0 : figure;
        } catch (UnreadableFileException toldWhenItsRowIsRead) {
            return 0;
        }
    }
}
