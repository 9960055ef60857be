package io.eluate.report;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** A cell and its kind, so that no spreadsheet has to guess it. */
sealed interface SheetCell {
    SheetCell EMPTY = new Text("");

    record Text(String text) implements SheetCell {}

    /** Its scale is the number of decimals to show. */
    record Figure(BigDecimal value) implements SheetCell {}

    record Time(LocalDateTime at) implements SheetCell {}
}
