package io.eluate.method;

import io.eluate.fact.Result;
import io.eluate.fact.Rule;
import io.eluate.metrology.ChartKind;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** How a method judges samples of known content. */
public interface ControlSamples {
    /** A {@code spike-amount} or {@code spike-recovery} finding for each added analyte that is final in both results. */
    List<Finding> recoveries(Result spike, Result unspiked);

    /**
     * A {@code chart-trueness} finding, in units of σI, for each analyte with an expected value that a control's result places on its chart.
     * It fails beyond the action line, whichever signals are on.
     */
    List<Finding> trueness(Result control);

    /** σI, in %, at this value. Empty if neither the method nor the laboratory gives one. */
    Optional<BigDecimal> intermediatePrecision(String analyte, BigDecimal value);

    List<ChartRule> signalsOff();

    MethodPrecision precision();

    static Finding truenessAt(Finding.About about, BigDecimal point) {
        BigDecimal action = ChartKind.DEVIATION.lines().action();
        Finding finding = Finding.about(Rule.CHART_TRUENESS, about).measuring(point, action);
        return Decimals.above(point.abs(), action) ? finding.action() : finding;
    }
}
