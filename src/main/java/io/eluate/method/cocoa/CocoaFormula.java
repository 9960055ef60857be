package io.eluate.method.cocoa;

import io.eluate.method.explanation.Formula;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps of GOST ISO 11053, with the numbers of its formulas. */
enum CocoaFormula implements Formula {
    TOTAL_FAT(Dimension.CONTENT, "(1)"),
    PSB(Dimension.CONTENT, "(3)"),
    MILK_FAT_IN_FAT(Dimension.CONTENT, "(4)"),
    MILK_FAT(Dimension.CONTENT, "(5)"),
    WITHOUT_MILK_FAT(Dimension.PERCENT, "(8)–(10)"),
    SUM_OF_THREE(Dimension.PERCENT, "(11)"),
    SHARE_OF_THREE(Dimension.PERCENT, "(11)"),
    BUTTER_LINE(Dimension.PERCENT, "(14)"),
    PURE_BUTTER(Dimension.PERCENT, "(14)"),
    DETECTED(Dimension.PERCENT, "(14)"),
    SUM_OF_FIVE(Dimension.NUMBER, "(17)"),
    SHARE_OF_FIVE(Dimension.PERCENT, "(17)"),
    EQUIVALENTS_IN_FAT(Dimension.CONTENT, "(18)"),
    EQUIVALENTS(Dimension.CONTENT, "(19)"),
    PREDICTION_ERROR(Dimension.CONTENT, null),
    LOWER_LIMIT(Dimension.CONTENT, null),
    NONE_IN_FAT(Dimension.NUMBER, null);

    private final Dimension dimension;
    private final @Nullable String number;

    CocoaFormula(Dimension dimension, @Nullable String number) {
        this.dimension = dimension;
        this.number = number;
    }

    @Override
    public Optional<String> number() {
        return Optional.ofNullable(number);
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }
}
