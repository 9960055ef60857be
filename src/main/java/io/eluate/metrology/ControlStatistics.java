package io.eluate.metrology;

import java.math.BigDecimal;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** What the values of one control material show, after Nordtest TR 537. The values are not kept. */
public final class ControlStatistics {
    private static final int COVERAGE_FACTOR = 2;

    private final StreamingStatistics values = new StreamingStatistics();

    public void add(BigDecimal value) {
        values.addValue(value.doubleValue());
    }

    public long count() {
        return values.getN();
    }

    public BigDecimal mean() {
        return Decimals.of(values.getMean());
    }

    /** The sample standard deviation, in % of the mean. */
    public BigDecimal rsd() {
        return Decimals.of(values.getStandardDeviation() / values.getMean() * 100);
    }

    /** (mean − certified) / certified, in % and with its sign. */
    public BigDecimal bias(BigDecimal certified) {
        return Decimals.tidy(Decimals.divide(mean().subtract(certified).multiply(Decimals.HUNDRED), certified));
    }

    /**
     * U = 2·√(rsd² + bias² + rsd²/n + u²), in %, where u is half the certificate's expanded uncertainty, in % of the certified
     * value.
     */
    public BigDecimal expandedUncertainty(BigDecimal certified, BigDecimal certifiedUncertainty) {
        double rsd = rsd().doubleValue();
        double bias = bias(certified).doubleValue();
        double u = certifiedUncertainty.doubleValue() / COVERAGE_FACTOR / certified.doubleValue() * 100;
        return Decimals.of(COVERAGE_FACTOR * Math.sqrt(rsd * rsd + bias * bias + rsd * rsd / count() + u * u));
    }
}
