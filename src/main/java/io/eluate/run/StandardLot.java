package io.eluate.run;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A substance or stock that a run's solution was made from.
 *
 * @param purity in %. It is only recorded: the run's concentrations must already allow for it
 */
public record StandardLot(
        String lot,
        @Nullable BigDecimal purity,
        @Nullable OffsetDateTime preparedAt,
        @Nullable OffsetDateTime expiresAt) {

    public boolean expiredAt(OffsetDateTime time) {
        return expiresAt != null && time.isAfter(expiresAt);
    }
}
