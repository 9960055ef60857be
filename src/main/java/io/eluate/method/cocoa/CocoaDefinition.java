package io.eluate.method.cocoa;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Rule;
import io.eluate.json.Coded;
import io.eluate.json.Signed;
import io.eluate.method.Compound;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Definition;
import io.eluate.method.LocalizedText;
import io.eluate.method.Procedure;
import io.eluate.method.suitability.SuitabilityPolicy;
import io.eluate.metrology.Expression;
import io.eluate.signal.IntegrationSettings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constants of GOST ISO 11053. Numbers in brackets are its formulas. */
public record CocoaDefinition(
        String id,
        LocalizedText standard,
        LocalizedText title,
        List<Substance> peaks,
        PsbCalibration psb,
        TagCalibration tags,
        MilkFat milkFat,
        Decision decision,
        Equivalents equivalents,
        BigDecimal weighingsAgreeWithin,
        SuitabilityPolicy suitability,
        ControlSchedule schedule,
        @Nullable IntegrationSettings integration,
        Map<CocoaEntry, Reporting> entries,
        Map<Rule, Guidance> alerts)
        implements Definition {

    static final String PSB = "PSB";
    static final String CHOLESTANE = "cholestane";
    static final String SOLVENT = "solvent";
    static final String POP = "POP";
    static final String SOS = "SOS";

    public record Substance(
            String id, LocalizedText name, List<String> aliases, List<Double> retentionMin, boolean severalPeaks)
            implements Compound {
        @Override
        public @Nullable Double wavelengthNm() {
            return null;
        }
    }

    /** {@code ratios} are ρ(PSB) / ρ(cholestane) at levels 1, 2, …, each of which needs {@code injections}. */
    public record PsbCalibration(String clause, List<Double> ratios, int injections, BigDecimal maxDeviation) {}

    public record TagCalibration(
            String clause,
            int injections,
            BigDecimal minFactor,
            BigDecimal maxFactor,
            BigDecimal maxDeviation,
            List<Tag> each) {}

    /**
     * One of the five TAGs.
     *
     * @param ofFive its certified share of the five, in %
     * @param coefficient its weight in (18)
     * @param detection for the three that decide whether equivalents are present
     */
    public record Tag(
            String id,
            double ofFive,
            @Signed double coefficient,
            @Nullable Detection detection) {}

    /** A TAG's certified share of all TAGs in cocoa butter, and its share of milk fat, in %. */
    public record Detection(double ofAll, double inMilkFat) {}

    /** MF = intercept + slope × PSB (4). */
    public record MilkFat(@Signed double intercept, @Signed double slope) {}

    /** Pure cocoa butter has POP under intercept + slope × SOS (14). */
    public record Decision(@Signed double intercept, @Signed double slope) {
        Expression popAt(double sos) {
            return Expression.of(intercept).plusTerm(slope, sos);
        }
    }

    /** The constant and the weight of milk fat in (18); the rest is in g/100g of chocolate. */
    public record Equivalents(
            @Signed double intercept,
            @Signed double milkFat,
            BigDecimal lowerLimit,
            BigDecimal error,
            BigDecimal repeatability,
            BigDecimal reproducibility,
            BigDecimal legalLimit) {}

    public record Reporting(LocalizedText name, String clause, int decimals) {}

    @Override
    public List<Substance> compounds() {
        return peaks;
    }

    @Override
    public List<String> entryIds() {
        return Stream.of(CocoaEntry.values()).map(CocoaEntry::code).toList();
    }

    @Override
    public LocalizedText nameOf(String analyte) {
        return Coded.parse(CocoaEntry.class, analyte)
                .map(entry -> reporting(entry).name())
                .orElseGet(() -> Definition.super.nameOf(analyte));
    }

    @Override
    public String resultClause(String entry) {
        return reporting(Coded.parse(CocoaEntry.class, entry).orElseThrow()).clause();
    }

    @Override
    public String calibrationClause(String analyte) {
        return analyte.equals(PSB) ? psb.clause() : tags.clause();
    }

    @Override
    public Procedure procedure() {
        return new CocoaProcedure(this);
    }

    Reporting reporting(CocoaEntry entry) {
        return requireNonNull(entries.get(entry));
    }

    List<String> tagIds() {
        return tags.each().stream().map(Tag::id).toList();
    }

    List<String> calibrated() {
        return Stream.concat(Stream.of(PSB), tagIds().stream()).toList();
    }
}
