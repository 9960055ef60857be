package io.eluate.instrumentfile;

import org.jspecify.annotations.Nullable;

/**
 * How the analyst has said to read cells that are otherwise rejected.
 *
 * @param decimalMark for a number such as 1.500, where nothing in its table shows which it is
 * @param errorIsAbsent whether a spreadsheet's error, such as #N/A, stands for no value
 * @param emptyAreaIsNoPeak also beside a retention time, a height or an amount
 */
public record CellOptions(@Nullable DecimalMark decimalMark, boolean errorIsAbsent, boolean emptyAreaIsNoPeak) {
    public static final CellOptions NONE = new CellOptions(null, false, false);

    public enum DecimalMark {
        POINT,
        COMMA
    }
}
