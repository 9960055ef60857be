package io.eluate.method.externalstandard;

import static io.eluate.metrology.Decimals.above;
import static io.eluate.metrology.Decimals.below;

import io.eluate.fact.Unit;
import io.eluate.method.externalstandard.ExternalStandardDefinition.CalibrationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.DeterminationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.ResultPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.StockPolicy;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.TypedNumbers;
import io.eluate.method.file.YamlBinder;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the figures of an external-standard method that are well formed, yet cannot be right together. */
final class ExternalStandardValidator {
    /** Nothing is converted, so a result by mass has the prefix of the levels' unit. */
    private static final Map<Unit, Unit> BY_MASS = Map.of(Unit.G_PER_L, Unit.G_PER_KG, Unit.MG_PER_L, Unit.MG_PER_KG);

    private final MethodFile<ExternalStandardDefinition> file;
    private final YamlKey root;
    private final Optional<CalibrationPolicy> calibration;

    ExternalStandardValidator(MethodFile<ExternalStandardDefinition> file) {
        this.file = file;
        this.root = file.root();
        this.calibration = file.part(CalibrationPolicy.class, root.get("calibration"));
    }

    void run() {
        YamlKey shared = root.get(ExternalStandardType.EACH_ANALYTE);
        shared.require(shared.isMapping() || !shared.isPresent(), "must be a block of keys");
        YamlBinder.refuseUnknownKeys(Analyte.class, shared, Set.of());
        calibration.ifPresent(policy -> calibration(policy, root.get("calibration")));
        file.part(ResultPolicy.class, root.get("result")).ifPresent(policy -> result(policy, root.get("result")));
        YamlKey determination = root.get("determination");
        file.part(DeterminationPolicy.class, determination)
                .ifPresent(policy ->
                        determination.get("topLevelTimes").require(policy.topLevelTimes() >= 1, "must be at least 1"));
        YamlKey stability = root.get("stability");
        stability.require(
                !stability.get("limit").isPresent()
                        || !stability.get("deltaTimes").isPresent(),
                "has both limit and deltaTimes; keep one");
        for (YamlKey place : root.get("analytes").items()) {
            file.part(Analyte.class, place).ifPresent(analyte -> analyte(analyte, place));
            bands(ofAnalyte(place, "precision"));
        }
    }

    private static void calibration(CalibrationPolicy policy, YamlKey place) {
        place.require(
                policy.minR2() != null || policy.maxLevelDeviation() != null,
                "would accept any line; give minR2, maxLevelDeviation or both");
        place.get("minR2")
                .require(policy.minR2() == null || !above(policy.minR2(), BigDecimal.ONE), "cannot be above 1");
        int fewest = policy.fit() == ExternalStandardDefinition.Fit.LINE_ON_LEVEL_MEANS ? 3 : 2;
        place.get("levels")
                .require(policy.levels() >= fewest, "must be at least " + fewest + ", or the fit could never fail");
        StockPolicy stock = policy.stock();
        if (stock != null) {
            BigDecimal nominal = Decimals.of(stock.nominal());
            place.get("stock")
                    .require(
                            !below(nominal, stock.min()) && !above(nominal, stock.max()),
                            "must have nominal between min and max");
        }
    }

    private void result(ResultPolicy policy, YamlKey place) {
        Unit byMass = BY_MASS.get(policy.byVolume());
        if (byMass == null) {
            place.get("byVolume").expected("g/L or mg/L");
        } else if (byMass != policy.byMass()) {
            place.get("byMass")
                    .expected(
                            byMass.code() + ", to go with " + policy.byVolume().code());
        }
        if (hasStock() && policy.byVolume() != Unit.MG_PER_L) {
            place.get("byVolume").expected("mg/L, the unit of a stock's assay");
        }
        ExternalStandardDefinition.UsualDilution usual = policy.usualDilution();
        place.get("usualDilution")
                .require(
                        usual == null || !below(usual.byVolume().min(usual.byMass()), BigDecimal.ONE),
                        "must be at least 1: a tenfold dilution is 10");
        YamlKey rounding = root.get("determination").get("decimals");
        rounding.require(
                TypedNumbers.whole(rounding.text(), 0, policy.decimals() - 1).isEmpty(),
                "is under result.decimals, so a result would show digits that were rounded away");
    }

    private void analyte(Analyte analyte, YamlKey place) {
        YamlKey levels = ofAnalyte(place, "levels");
        int needed = calibration.map(CalibrationPolicy::levels).orElse(1);
        levels.require(
                analyte.levels().size() >= needed,
                "lists %d concentrations; calibration.levels asks for %d"
                        .formatted(analyte.levels().size(), needed));
        levels.require(Set.copyOf(analyte.levels()).size() == analyte.levels().size(), "lists a concentration twice");
        for (YamlKey level : root.get("schedule").get("checkLevels").items()) {
            listed(level, analyte);
        }
        listed(root.get("suitability").get("plates").get("ofCalibration").get("level"), analyte);
        span(analyte.range(), ofAnalyte(place, "range"));
        span(analyte.rangeByMass(), ofAnalyte(place, "rangeByMass"));
        ofAnalyte(place, "detectionLimit")
                .require(
                        analyte.detectionLimit() == null
                                || !above(
                                        analyte.detectionLimit(),
                                        analyte.range().from()),
                        "is above the start of the range");
        ofAnalyte(place, "retentionMin")
                .require(
                        analyte.retentionMin().size() <= 1 || analyte.severalPeaks(),
                        "lists several times, which needs severalPeaks: true");
        for (String key : List.of("molarMass", "absorptivity")) {
            place.get(key)
                    .require(
                            !hasStock() || ofAnalyte(place, key).isPresent(), "is missing; calibration.stock needs it");
        }
    }

    private YamlKey ofAnalyte(YamlKey analyte, String key) {
        return ExternalStandardType.ofAnalyte(root, analyte, key);
    }

    private boolean hasStock() {
        return root.get("calibration").get("stock").isPresent();
    }

    private static void listed(YamlKey level, Analyte analyte) {
        level.require(
                TypedNumbers.whole(level.text(), analyte.levels().size() + 1, Integer.MAX_VALUE)
                        .isEmpty(),
                "is a level that " + analyte.id() + " does not have");
    }

    private static void span(Analyte.@Nullable Span span, YamlKey place) {
        place.require(span == null || below(span.from(), span.to()), "must have from under to");
    }

    private void bands(YamlKey table) {
        List<YamlKey> rows = table.items();
        table.require(!rows.isEmpty(), "is missing; expected at least one band");
        BigDecimal edge = BigDecimal.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            YamlKey row = rows.get(i);
            Precision band = file.part(Precision.class, row).orElse(null);
            if (band == null) {
                continue;
            }
            BigDecimal upTo = band.upTo();
            boolean last = i == rows.size() - 1;
            row.get("upTo").require(last || upTo != null, "is missing; only the last band has none");
            row.get("upTo").require(!last || upTo == null, "must be left out: the last band has no upper edge");
            if (upTo != null) {
                row.get("upTo")
                        .require(above(upTo, edge), "is not above the band before; list the bands in rising order");
                edge = upTo;
            }
            band(band, row);
        }
    }

    private static void band(Precision band, YamlKey row) {
        if (band.reproducibility() == null && band.sigmaReproducibility() == null) {
            row.refuse("needs reproducibility (R) or sigmaReproducibility (σR)");
            return;
        }
        row.require(
                !below(band.betweenLaboratories(), band.withinLaboratory())
                        && !below(band.reproducibilityLimit(), band.repeatability()),
                "has a reproducibility under its repeatability; are they swapped?");
    }
}
