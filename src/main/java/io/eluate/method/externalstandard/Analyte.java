package io.eluate.method.externalstandard;

import io.eluate.method.Compound;
import io.eluate.method.LocalizedText;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Expression;
import io.eluate.run.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A compound that an external-standard method measures.
 *
 * @param internalStandard the id of the one that it is read against
 * @param levels the nominal concentration at levels 1, 2, …; none if the runs state them
 * @param absorptivity ε, in L/(mol·cm); with {@code molarMass} it turns a stock's absorbance into its strength
 * @param range absent if it starts at the lowest level and has no end
 * @param rangeByMass where the range per kilogram is not the range per litre
 * @param precision by rising band
 * @param sigmaIntermediate a laboratory's own σI, in %
 * @param stabilityLimit a laboratory's own limit for this analyte's checks, in %
 */
public record Analyte(
        String id,
        LocalizedText name,
        List<String> aliases,
        List<Double> retentionMin,
        @Nullable Double wavelengthNm,
        boolean severalPeaks,
        @Nullable String internalStandard,
        List<Double> levels,
        @Nullable Double molarMass,
        @Nullable Double absorptivity,
        @Nullable Span range,
        @Nullable Span rangeByMass,
        @Nullable BigDecimal detectionLimit,
        List<Precision> precision,
        @Nullable BigDecimal sigmaIntermediate,
        @Nullable BigDecimal stabilityLimit)
        implements Compound {

    public record Span(BigDecimal from, BigDecimal to) {}

    /** The band that a value lies in. A band's upper edge belongs to it, and the last has none. */
    public Precision precisionAt(BigDecimal value) {
        for (Precision band : precision) {
            if (band.upTo() == null || !Decimals.above(value, band.upTo())) {
                return band;
            }
        }
        return upperBand();
    }

    Precision upperBand() {
        return precision.isEmpty() ? Precision.UNKNOWN : precision.get(precision.size() - 1);
    }

    @Nullable
    Span rangeOf(boolean byMass) {
        return byMass && rangeByMass != null ? rangeByMass : range;
    }

    /** So many decimals, or as many more as it takes for neither a value nor its uncertainty to be rounded to 0. */
    int decimalsFor(BigDecimal value, int decimals) {
        int enough = Decimals.decimalsToShow(value, decimals);
        while (value.signum() != 0
                && Decimals.same(
                        BigDecimal.ZERO, uncertainty(Decimals.round(value, enough), enough, Worksheet.UNRECORDED))) {
            enough++;
        }
        return enough;
    }

    /** Δ = X × δ / 100, of a value that is already rounded to these decimals. With no δ there is none. */
    @Nullable
    BigDecimal uncertainty(BigDecimal value, int decimals, Worksheet sheet) {
        BigDecimal delta = precisionAt(value).delta();
        if (delta == null) {
            return null;
        }
        BigDecimal bound = sheet.decimal(
                ExternalStandardFormula.ERROR_BOUND, Expression.of(value).timesPercent(Expression.of(delta)));
        return sheet.round(ExternalStandardFormula.ERROR_BOUND_ROUNDING, bound, decimals);
    }

    Optional<Double> nominalAt(int level) {
        return level >= 1 && level <= levels.size() ? Optional.of(levels.get(level - 1)) : Optional.empty();
    }

    /** 1000 × A × M / (ε × l) × dilution, in mg/L (GOST 34229, 6.3.4 and 6.3.5). */
    Optional<Double> stockStrength(Solution solution) {
        Solution.StockAssay assay = solution.stock().get(id);
        return assay == null || molarMass == null || absorptivity == null
                ? Optional.empty()
                : Optional.of(
                        1000 * assay.absorbance() * molarMass / (absorptivity * assay.pathCm()) * assay.dilution());
    }

    /** What the run itself says of this analyte's concentration: outright, or by the assay of its stock. */
    Optional<Double> statedIn(Solution solution, ExternalStandardDefinition.@Nullable StockPolicy stock) {
        Optional<Double> outright =
                Optional.ofNullable(solution.concentrations().get(id));
        if (outright.isPresent() || stock == null) {
            return outright;
        }
        return stockStrength(solution)
                .flatMap(strength -> nominalAt(solution.level()).map(nominal -> nominal * strength / stock.nominal()));
    }
}
