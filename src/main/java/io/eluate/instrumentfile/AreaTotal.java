package io.eluate.instrumentfile;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.FileProblem;
import java.math.BigDecimal;

/** The sum that a report prints under its areas, which shows whether a row was lost or a number misread. */
final class AreaTotal {
    /** Software may add in single precision. */
    private static final double TOLERANCE = 1e-5;

    private AreaTotal() {}

    /** Passes if the row has no number under the areas. */
    static void check(Sheet body, Row total, int timeColumn, int areaColumn) throws UnreadableFileException {
        if (!TableNumbers.isNumber(total.cell(areaColumn))) {
            return;
        }
        TableNumbers numbers = TableNumbers.of(body, timeColumn);
        double stated = requireNonNull(numbers.read(total, areaColumn));
        double sum = 0;
        double allowed = TOLERANCE * Math.abs(stated) + lastDigit(total.cell(areaColumn));
        for (Row row : body.rows()) {
            if (TableNumbers.isNumber(row.cell(areaColumn))) {
                sum += requireNonNull(numbers.read(row, areaColumn));
                allowed += lastDigit(row.cell(areaColumn));
            }
        }
        if (Math.abs(stated - sum) > allowed) {
            throw new UnreadableFileException(FileProblem.WRONG_TOTAL, body.at(total));
        }
    }

    private static double lastDigit(String number) {
        try {
            return Math.pow(10, -new BigDecimal(number.replace(',', '.')).scale());
        } catch (NumberFormatException grouped) {
            return 1;
        }
    }
}
