package io.eluate.method.externalstandard;

import static io.eluate.metrology.Decimals.above;
import static io.eluate.metrology.Decimals.below;

import com.google.common.base.CharMatcher;
import io.eluate.fact.Unit;
import io.eluate.method.externalstandard.ExternalStandardDefinition.Fit;
import io.eluate.method.externalstandard.ExternalStandardDefinition.Replicates;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.TypedNumbers;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.Weighting;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the policies of an external-standard method that are well formed, yet cannot be right together. Each check reads only the keys
 * that it judges, so that a mistake beside them does not hide its own.
 */
final class ExternalStandardValidator {
    private static final Pattern PER_LITRE = Pattern.compile("(.+)/[Ll]");
    private static final int HOURS_IN_A_YEAR = 8760;

    private final MethodFile<ExternalStandardDefinition> file;
    private final YamlKey root;

    ExternalStandardValidator(MethodFile<ExternalStandardDefinition> file) {
        this.file = file;
        this.root = file.root();
    }

    void run() {
        calibration(root.get("calibration"));
        units(root.get("result"));
        result(root.get("result"));
        YamlKey times = root.get("determination").get("topLevelTimes");
        times.require(!isUnderOne(times), "must be at least 1");
        YamlKey stability = root.get("stability");
        stability.require(
                !stability.get("limit").isPresent()
                        || !stability.get("deltaTimes").isPresent(),
                "has both limit and deltaTimes; keep one");
    }

    private void calibration(YamlKey place) {
        place.require(
                !place.isMapping()
                        || Stream.of("minR2", "maxLevelDeviation", "maxResponseRsd")
                                .anyMatch(key -> place.get(key).isPresent()),
                "would accept any line; give minR2, maxLevelDeviation or maxResponseRsd");
        file.part(Fit.class, place.get("fit")).ifPresent(fit -> fit(fit, place));
        YamlKey hours = place.get("coversHoursBefore");
        TypedNumbers.parse(hours.text())
                .ifPresent(it -> hours.require(
                        it.signum() >= 0 && it.doubleValue() <= HOURS_IN_A_YEAR,
                        "must be from 0 to " + HOURS_IN_A_YEAR));
        file.number(place.get("minR2"))
                .ifPresent(it -> place.get("minR2").require(!above(it, BigDecimal.ONE), "cannot be above 1"));
        YamlKey stock = place.get("stock");
        stock.require(
                file.inOrder(stock.get("min"), stock.get("nominal"))
                        && file.inOrder(stock.get("nominal"), stock.get("max")),
                "must have nominal between min and max");
    }

    private void fit(Fit fit, YamlKey place) {
        YamlKey throughOrigin = place.get("throughOrigin");
        // A mistyped throughOrigin asks for no more levels than either of its values would.
        boolean hasIntercept = fit.hasIntercept(!file.isOff(throughOrigin));
        if (fit != Fit.LINE && fit != Fit.QUADRATIC) {
            String ofPolynomials = "applies only to the fits line and quadratic";
            file.part(Weighting.class, place.get("weight"))
                    .ifPresent(it -> place.get("weight").require(it == Weighting.NONE, ofPolynomials));
            file.part(Boolean.class, throughOrigin)
                    .ifPresent(it -> throughOrigin.require(it != hasIntercept, ofPolynomials));
        }
        int fewest = fit.coefficients(!file.isOff(throughOrigin)) + 1;
        file.part(Integer.class, place.get("levels"))
                .ifPresent(levels -> place.get("levels")
                        .require(levels >= fewest, "must be at least " + fewest + ", or the fit could never fail"));
    }

    private void units(YamlKey result) {
        String byVolume = result.get("byVolume").text();
        String byMass = result.get("byMass").text();
        // Nothing is converted, so mg/L cannot become g/kg.
        Matcher perLitre = PER_LITRE.matcher(byVolume);
        boolean otherSymbol =
                perLitre.matches() && byMass.endsWith("/kg") && !sameSymbol(byMass, perLitre.group(1) + "/kg");
        if (otherSymbol || UnitScale.differ(byVolume, byMass)) {
            result.get("byMass")
                    .expected((perLitre.matches() ? perLitre.group(1) + "/kg" : "a unit of the same scale")
                            + ", to go with " + byVolume);
        }
        if (root.get("calibration").get("stock").isPresent()
                && !byVolume.isEmpty()
                && !byVolume.equals(Unit.MG_PER_L.code())) {
            result.get("byVolume").expected("mg/L, the unit of a stock's assay");
        }
    }

    /** Micro has three spellings. */
    private static boolean sameSymbol(String one, String other) {
        CharMatcher micro = CharMatcher.anyOf("µμ");
        return micro.replaceFrom(one, 'u').equals(micro.replaceFrom(other, 'u'));
    }

    private void result(YamlKey place) {
        place.require(
                !place.isMapping()
                        || place.get("decimals").isPresent()
                                != place.get("significantDigits").isPresent(),
                place.get("decimals").isPresent()
                        ? "has both decimals and significantDigits; keep one"
                        : "needs either decimals or significantDigits");
        if (file.part(Replicates.class, place.get("replicates"))
                .filter(it -> it != Replicates.MEAN)
                .isPresent()) {
            place.get("atLeast").forbid("applies only to replicates: mean");
        }
        YamlKey usual = place.get("usualDilution");
        usual.require(
                Stream.of("byVolume", "byMass").noneMatch(key -> isUnderOne(usual.get(key))),
                "must be at least 1: a tenfold dilution is 10");
        YamlKey rounding = root.get("determination").get("decimals");
        TypedNumbers.whole(place.get("decimals").text(), 0, Integer.MAX_VALUE)
                .ifPresent(decimals -> rounding.require(
                        TypedNumbers.whole(rounding.text(), 0, decimals - 1).isEmpty(),
                        "is under result.decimals, so a result would show digits that were rounded away"));
    }

    private boolean isUnderOne(YamlKey place) {
        return file.number(place).filter(it -> below(it, BigDecimal.ONE)).isPresent();
    }
}
