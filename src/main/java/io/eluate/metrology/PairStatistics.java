package io.eluate.metrology;

import java.math.BigDecimal;
import java.util.List;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** The repeatability that pairs of determinations show. Each counts in % of its own mean, so that their levels may differ. */
public final class PairStatistics {
    private final StreamingStatistics spreads = new StreamingStatistics();
    private BigDecimal sumOfMeans = BigDecimal.ZERO;

    public void add(List<BigDecimal> pair) {
        spreads.addValue(Decimals.spread(pair).doubleValue());
        sumOfMeans = sumOfMeans.add(Decimals.mean(pair));
    }

    public BigDecimal mean() {
        return Decimals.tidy(Decimals.divide(sumOfMeans, BigDecimal.valueOf(count())));
    }

    public long count() {
        return spreads.getN();
    }

    /** σr = √(Σd² / 2n), in %, of n pairs with the spreads d. */
    public BigDecimal sigma() {
        return Decimals.of(spreads.getQuadraticMean() / Math.sqrt(2));
    }
}
