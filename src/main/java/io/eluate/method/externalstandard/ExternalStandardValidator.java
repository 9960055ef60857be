package io.eluate.method.externalstandard;

import static io.eluate.metrology.Decimals.above;
import static io.eluate.metrology.Decimals.below;

import com.google.common.base.CharMatcher;
import io.eluate.fact.Unit;
import io.eluate.method.externalstandard.ExternalStandardDefinition.CalibrationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.DeterminationPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.Fit;
import io.eluate.method.externalstandard.ExternalStandardDefinition.Replicates;
import io.eluate.method.externalstandard.ExternalStandardDefinition.ResultPolicy;
import io.eluate.method.externalstandard.ExternalStandardDefinition.StockPolicy;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.TypedNumbers;
import io.eluate.method.file.YamlBinder;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.Decimals;
import io.eluate.metrology.Weighting;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the figures of an external-standard method that are well formed, yet cannot be right together. */
final class ExternalStandardValidator {
    private static final Pattern PER_LITRE = Pattern.compile("(.+)/[Ll]");
    private static final int HOURS_IN_A_YEAR = 8760;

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
        internalStandards();
    }

    private static void calibration(CalibrationPolicy policy, YamlKey place) {
        place.require(
                policy.minR2() != null || policy.maxLevelDeviation() != null || policy.maxResponseRsd() != null,
                "would accept any line; give minR2, maxLevelDeviation or maxResponseRsd");
        boolean polynomial = policy.fit() == Fit.LINE || policy.fit() == Fit.QUADRATIC;
        String ofPolynomials = "applies only to the fits line and quadratic";
        place.get("weight").require(polynomial || policy.weighting() == Weighting.NONE, ofPolynomials);
        place.get("throughOrigin")
                .require(
                        polynomial || policy.throughOrigin() == null || policy.throughOrigin() != policy.hasIntercept(),
                        ofPolynomials);
        Double hours = policy.coversHoursBefore();
        place.get("coversHoursBefore")
                .require(
                        hours == null || (hours >= 0 && hours <= HOURS_IN_A_YEAR),
                        "must be from 0 to " + HOURS_IN_A_YEAR);
        place.get("minR2")
                .require(policy.minR2() == null || !above(policy.minR2(), BigDecimal.ONE), "cannot be above 1");
        int fewest = policy.coefficients() + 1;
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
        // Nothing is converted, so mg/L cannot become g/kg.
        Matcher perLitre = PER_LITRE.matcher(policy.byVolume().code());
        String byMass = policy.byMass() == null ? "" : policy.byMass().code();
        if (perLitre.matches() && byMass.endsWith("/kg") && !sameSymbol(byMass, perLitre.group(1) + "/kg")) {
            place.get("byMass")
                    .expected(perLitre.group(1) + "/kg, to go with "
                            + policy.byVolume().code());
        }
        place.require(
                (policy.decimals() == null) != (policy.significantDigits() == null),
                "needs either decimals or significantDigits");
        place.get("atLeast")
                .require(
                        policy.atLeast() == null || policy.replicates() == Replicates.MEAN,
                        "applies only to replicates: mean");
        if (hasStock() && !policy.byVolume().equals(Unit.MG_PER_L)) {
            place.get("byVolume").expected("mg/L, the unit of a stock's assay");
        }
        ExternalStandardDefinition.UsualDilution usual = policy.usualDilution();
        place.get("usualDilution")
                .require(
                        usual == null || !below(usual.byVolume().min(usual.byMass()), BigDecimal.ONE),
                        "must be at least 1: a tenfold dilution is 10");
        YamlKey rounding = root.get("determination").get("decimals");
        rounding.require(
                policy.decimals() == null
                        || TypedNumbers.whole(rounding.text(), 0, policy.decimals() - 1)
                                .isEmpty(),
                "is under result.decimals, so a result would show digits that were rounded away");
    }

    /** Micro has three spellings. */
    private static boolean sameSymbol(String one, String other) {
        CharMatcher micro = CharMatcher.anyOf("µμ");
        return micro.replaceFrom(one, 'u').equals(micro.replaceFrom(other, 'u'));
    }

    private void internalStandards() {
        List<YamlKey> analytes = root.get("analytes").items();
        var ids = new LinkedHashSet<String>();
        for (YamlKey place : root.get("internalStandards").items()) {
            YamlKey id = place.get("id");
            if (!id.text().isEmpty()) {
                boolean taken = !ids.add(id.text())
                        || analytes.stream().anyMatch(it -> it.get("id").text().equals(id.text()));
                id.require(!taken, "is '" + id.text() + "', as is another compound's");
                id.require(
                        analytes.stream()
                                .anyMatch(it ->
                                        ofAnalyte(it, "internalStandard").text().equals(id.text())),
                        "is '" + id.text() + "', which no analyte names as its internalStandard");
            }
            file.part(InternalStandard.class, place).ifPresent(standard -> {
                place.get("retentionMin")
                        .require(standard.retentionMin().size() <= 1, "lists several times; expected one");
                Analyte.Span recovery = standard.recovery();
                place.get("recovery")
                        .require(
                                recovery == null
                                        || (below(recovery.from(), Decimals.HUNDRED)
                                                && above(recovery.to(), Decimals.HUNDRED)),
                                "is in %, so from must be under 100 and to over it");
            });
        }
        for (YamlKey analyte : analytes) {
            YamlKey named = ofAnalyte(analyte, "internalStandard");
            if (!named.text().isEmpty() && !ids.contains(named.text())) {
                named.unknown("is '" + named.text() + "', which is no id under internalStandards", named.text(), ids);
            }
        }
    }

    private void analyte(Analyte analyte, YamlKey place) {
        YamlKey levels = ofAnalyte(place, "levels");
        int needed = calibration.map(CalibrationPolicy::levels).orElse(1);
        levels.require(
                analyte.levels().isEmpty() || analyte.levels().size() >= needed,
                "lists %d concentrations; calibration.levels asks for %d"
                        .formatted(analyte.levels().size(), needed));
        levels.require(Set.copyOf(analyte.levels()).size() == analyte.levels().size(), "lists a concentration twice");
        for (YamlKey level : root.get("schedule").get("checkLevels").items()) {
            listed(level, analyte);
        }
        listed(root.get("suitability").get("plates").get("ofCalibration").get("level"), analyte);
        ofAnalyte(place, "severalPeaks")
                .require(
                        !analyte.severalPeaks()
                                || calibration
                                        .filter(CalibrationPolicy::byHeight)
                                        .isEmpty(),
                        "needs calibration.response: area, since heights do not add up");
        place.get("levels")
                .require(!hasStock() || !analyte.levels().isEmpty(), "is missing; calibration.stock needs it");
        span(analyte.range(), ofAnalyte(place, "range"));
        span(analyte.rangeByMass(), ofAnalyte(place, "rangeByMass"));
        ofAnalyte(place, "detectionLimit")
                .require(
                        analyte.detectionLimit() == null
                                || analyte.range() == null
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
                analyte.levels().isEmpty()
                        || TypedNumbers.whole(level.text(), analyte.levels().size() + 1, Integer.MAX_VALUE)
                                .isEmpty(),
                "is a level that " + analyte.id() + " does not have");
    }

    private static void span(Analyte.@Nullable Span span, YamlKey place) {
        place.require(span == null || below(span.from(), span.to()), "must have from under to");
    }

    private void bands(YamlKey table) {
        List<YamlKey> rows = table.items();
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
        row.require(
                inOrder(band.withinLaboratory(), band.betweenLaboratories())
                        && inOrder(band.repeatabilityLimit(), band.reproducibilityLimit()),
                "has a reproducibility under its repeatability; are they swapped?");
    }

    private static boolean inOrder(Optional<BigDecimal> less, Optional<BigDecimal> more) {
        return less.isEmpty() || more.isEmpty() || !below(more.get(), less.get());
    }
}
