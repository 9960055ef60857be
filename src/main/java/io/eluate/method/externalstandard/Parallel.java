package io.eluate.method.externalstandard;

import io.eluate.fact.Unit;
import java.math.BigDecimal;

/** One of a sample's parallel determinations, as far as the {@link ResultRule} looks at it. */
interface Parallel {
    BigDecimal value();

    BigDecimal dilution();

    Unit unit();

    RangeLimits limits();

    boolean hasPeak();
}
