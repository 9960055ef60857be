package io.eluate.metrology;

import io.eluate.json.Coded;
import java.math.BigDecimal;
import java.util.List;

/** How a result is drawn from its determinations (ISO 5725-6, 5.2). */
public enum Basis implements Coded {
    SINGLE(1),
    MEAN_OF_2(2),
    MEAN_OF_4(4),
    MEDIAN_OF_4(4);

    private final int determinations;

    Basis(int determinations) {
        this.determinations = determinations;
    }

    public int determinations() {
        return determinations;
    }

    public Expression combine(List<BigDecimal> values) {
        return this == MEDIAN_OF_4 ? Expression.median(values) : Expression.mean(values);
    }
}
