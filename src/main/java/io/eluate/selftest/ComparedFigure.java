package io.eluate.selftest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A figure beside what Eluate gave for it, which may be nothing. */
public record ComparedFigure(Figure figure, @Nullable Reading found) {
    /** A working figure is first rounded to the decimals that the example shows. */
    static ComparedFigure of(Figure figure, @Nullable Reading found) {
        if (!figure.quantity().isReported()
                && figure.expected() instanceof Reading.Amount expected
                && found instanceof Reading.Amount amount) {
            BigDecimal rounded = amount.value().setScale(expected.value().scale(), RoundingMode.HALF_UP);
            return new ComparedFigure(figure, new Reading.Amount(rounded, amount.unit()));
        }
        return new ComparedFigure(figure, found);
    }

    public boolean agrees() {
        return figure.expected().equals(found);
    }
}
