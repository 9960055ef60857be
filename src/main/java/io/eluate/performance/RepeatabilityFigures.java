package io.eluate.performance;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first pairs show of one analyte on one line, in one unit and one of the method's bands. Figures are in %.
 *
 * @param above the band's lower edge, and {@code upTo} its upper one
 * @param level the mean of the pairs, in their unit
 * @param widestSample the one whose pair had the {@code widestSpread}
 */
public record RepeatabilityFigures(
        String instrument,
        String method,
        String analyte,
        String unit,
        @Nullable BigDecimal above,
        @Nullable BigDecimal upTo,
        long pairs,
        BigDecimal level,
        BigDecimal sigmaRepeatability,
        @Nullable BigDecimal methodSigmaRepeatability,
        @Nullable Boolean repeatabilityMeets,
        BigDecimal widestSpread,
        String widestSample,
        List<Note> notes) {}
