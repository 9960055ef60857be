package io.eluate.method;

import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a method says of its precision, as far as a laboratory's own figures are held against it. */
public interface MethodPrecision {
    /**
     * The method's figures for the levels over {@code above} and up to {@code upTo}, in %. Any may be absent.
     *
     * @param sigmaIntermediate 0.84 σR, or with no σR the σI that is set
     * @param repeatabilityCeiling the largest σr that the band's reproducibility leaves room for
     */
    record Band(
            @Nullable BigDecimal above,
            @Nullable BigDecimal upTo,
            @Nullable BigDecimal sigmaRepeatability,
            @Nullable BigDecimal sigmaIntermediate,
            @Nullable BigDecimal delta,
            @Nullable BigDecimal repeatabilityCeiling) {
        public static final Band UNKNOWN = new Band(null, null, null, null, null, null);
    }

    /** The band that a level lies in. Empty if the method has no such analyte, or reports it in other units. */
    Optional<Band> bandAt(String analyte, BigDecimal level, Unit unit);

    /** The σI that the laboratory has set for an analyte of the method, in %. */
    Optional<BigDecimal> adoptedIntermediate(String analyte);

    /**
     * An entry's first two usable determinations, whether or not they agree. None if it has fewer, if they differ in unit, or if
     * both are under the lower limit.
     */
    List<Determination> firstPair(Result result, ResultEntry entry);

    /** An analyte's {@code precision} as its method file would list it, with these figures in place of their bands' own. */
    List<? extends Record> keysWith(
            String analyte, Map<Band, BigDecimal> sigmaRepeatability, Map<Band, BigDecimal> delta);
}
