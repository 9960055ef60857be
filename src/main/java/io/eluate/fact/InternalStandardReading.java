package io.eluate.fact;

import io.eluate.metrology.Expression;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An internal standard in one injection.
 *
 * @param response its peak's area or height
 * @param nominal its concentration by the method
 * @param actual its concentration, where the run states one
 * @param recovery in % of its mean in the governing calibration, where that is accepted
 */
public record InternalStandardReading(
        String id,
        double response,
        double nominal,
        @Nullable Double actual,
        @Nullable BigDecimal recovery) {
    /** What it would have given at its nominal concentration. */
    public Expression atNominal() {
        return actual == null
                ? Expression.of(response)
                : Expression.of(response).times(nominal).over(actual);
    }

    public InternalStandardReading recovered(BigDecimal percent) {
        return new InternalStandardReading(id, response, nominal, actual, percent);
    }
}
