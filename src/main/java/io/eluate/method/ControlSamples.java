package io.eluate.method;

import io.eluate.fact.Result;
import io.eluate.metrology.Signal;
import java.math.BigDecimal;
import java.util.List;

/** How a method judges samples of known content. */
public interface ControlSamples {
    /** A {@code spike-amount} or {@code spike-recovery} finding for each added analyte that is final in both results. */
    List<Finding> recoveries(Result spike, Result unspiked);

    /** σI, in %, at this value. */
    BigDecimal intermediatePrecision(String analyte, BigDecimal value);

    List<Signal> signalsOff();
}
