package io.eluate.method.externalstandard;

import static io.eluate.metrology.Decimals.above;
import static io.eluate.metrology.Decimals.below;

import io.eluate.method.externalstandard.ExternalStandardDefinition.Response;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.TypedNumbers;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** As {@link ExternalStandardValidator}, for the analytes and the internal standards. */
final class CompoundValidator {
    private final MethodFile<ExternalStandardDefinition> file;
    private final YamlKey root;
    private final YamlKey calibration;
    private final List<YamlKey> analytes;

    CompoundValidator(MethodFile<ExternalStandardDefinition> file) {
        this.file = file;
        this.root = file.root();
        this.calibration = root.get("calibration");
        this.analytes = file.compounds().items();
    }

    void run() {
        for (YamlKey analyte : analytes.stream().filter(YamlKey::isMapping).toList()) {
            levels(analyte);
            ranges(analyte);
            peaks(analyte);
            bands(ofAnalyte(analyte, "precision").items());
            for (String key : List.of("levels", "molarMass", "absorptivity")) {
                analyte.get(key)
                        .require(
                                !calibration.get("stock").isPresent()
                                        || !ofAnalyte(analyte, key).items().isEmpty(),
                                "is missing; calibration.stock needs it");
            }
        }
        internalStandards();
    }

    private void levels(YamlKey analyte) {
        YamlKey levels = ofAnalyte(analyte, "levels");
        int count = levels.items().size();
        if (count == 0 || levels.splitsAComma()) {
            return;
        }
        file.part(Integer.class, calibration.get("levels")).ifPresent(needed -> {
            String lists = "lists %d concentrations; calibration.levels asks for %d".formatted(count, needed);
            levels.require(count >= needed, lists);
            levels.require(
                    count <= needed || !levels.isWholeNumbersWithoutSpaces(),
                    lists
                            + ", so a comma may be a decimal one; write decimals with a point, and a space after each comma");
        });
        List<BigDecimal> stated = levels.items().stream()
                .flatMap(level -> file.number(level).stream())
                .map(BigDecimal::stripTrailingZeros)
                .toList();
        levels.require(stated.stream().distinct().count() == stated.size(), "lists a concentration twice");
        String id = analyte.get("id").text();
        levelsReferredTo()
                .forEach(level -> level.require(
                        id.isEmpty()
                                || TypedNumbers.whole(level.text(), count + 1, Integer.MAX_VALUE)
                                        .isEmpty(),
                        "is a level that " + id + " does not have"));
    }

    private Stream<YamlKey> levelsReferredTo() {
        return Stream.of(
                        root.get("schedule").get("checkLevels").items().stream(),
                        root.get(MethodFile.SEQUENCE).items().stream().map(line -> line.get("level")),
                        Stream.of(root.get("suitability")
                                .get("plates")
                                .get("ofCalibration")
                                .get("level")))
                .flatMap(levels -> levels);
    }

    private void ranges(YamlKey analyte) {
        for (String key : List.of("range", "rangeByMass")) {
            YamlKey range = ofAnalyte(analyte, key);
            range.require(file.rises(range.get("from"), range.get("to")), "must have from under to");
        }
        if (!root.get("result").get("byMass").isPresent()) {
            ofAnalyte(analyte, "rangeByMass").forbid("applies only where result.byMass is given");
        }
        YamlKey limit = ofAnalyte(analyte, "detectionLimit");
        limit.require(file.inOrder(limit, ofAnalyte(analyte, "range").get("from")), "is above the start of the range");
    }

    private void peaks(YamlKey analyte) {
        YamlKey several = ofAnalyte(analyte, "severalPeaks");
        several.require(
                !file.isOn(several)
                        || !file.part(Response.class, calibration.get("response"))
                                .equals(Optional.of(Response.HEIGHT)),
                "needs calibration.response: area, since heights do not add up");
        YamlKey times = ofAnalyte(analyte, "retentionMin");
        times.require(isOneTime(times) || !file.isOff(several), "lists several times, which needs severalPeaks: true");
    }

    private static boolean isOneTime(YamlKey times) {
        return times.items().size() <= 1 || times.splitsAComma();
    }

    private void bands(List<YamlKey> rows) {
        BigDecimal edge = BigDecimal.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            YamlKey row = rows.get(i);
            YamlKey upTo = row.get("upTo");
            if (i == rows.size() - 1) {
                upTo.forbid("must be left out: the last band has no upper edge");
            } else {
                upTo.require(upTo.isPresent() || !row.isMapping(), "is missing; only the last band has none");
            }
            BigDecimal own = figure(row, "upTo");
            if (own != null) {
                upTo.require(above(own, edge), "is not above the band before; list the bands in rising order");
                edge = own;
            }
            var band = new Precision(
                    null,
                    figure(row, "repeatability"),
                    figure(row, "reproducibility"),
                    null,
                    figure(row, "sigmaRepeatability"),
                    figure(row, "sigmaReproducibility"));
            row.require(
                    inOrder(band.withinLaboratory(), band.betweenLaboratories())
                            && inOrder(band.repeatabilityLimit(), band.reproducibilityLimit()),
                    "has a reproducibility under its repeatability; are they swapped?");
        }
    }

    private @Nullable BigDecimal figure(YamlKey block, String key) {
        return file.number(block.get(key)).orElse(null);
    }

    private static boolean inOrder(Optional<BigDecimal> less, Optional<BigDecimal> more) {
        return less.isEmpty() || more.isEmpty() || !below(more.get(), less.get());
    }

    private void internalStandards() {
        List<YamlKey> uses =
                analytes.stream().map(it -> ofAnalyte(it, "internalStandard")).toList();
        var ids = new LinkedHashSet<String>();
        for (YamlKey place : root.get("internalStandards").items()) {
            YamlKey id = place.get("id");
            if (!id.text().isEmpty()) {
                boolean taken = !ids.add(id.text())
                        || analytes.stream().anyMatch(it -> it.get("id").text().equals(id.text()));
                id.require(!taken, "is '" + id.text() + "', as is another compound's");
                id.require(
                        uses.stream().anyMatch(use -> use.text().equals(id.text())),
                        "is '" + id.text() + "', which no analyte names as its internalStandard");
            }
            place.get("retentionMin")
                    .require(isOneTime(place.get("retentionMin")), "lists several times; expected one");
            YamlKey recovery = place.get("recovery");
            recovery.require(
                    file.number(recovery.get("from"))
                                    .map(it -> below(it, Decimals.HUNDRED))
                                    .orElse(true)
                            && file.number(recovery.get("to"))
                                    .map(it -> above(it, Decimals.HUNDRED))
                                    .orElse(true),
                    "is in %, so from must be under 100 and to over it");
        }
        for (YamlKey use : uses) {
            String complaint = "is '" + use.text() + "', which is no id under internalStandards";
            if (ids.isEmpty()) {
                use.require(use.text().isEmpty(), complaint);
            } else if (!use.text().isEmpty() && !ids.contains(use.text())) {
                use.unknown(complaint, use.text(), ids);
            }
        }
    }

    private YamlKey ofAnalyte(YamlKey analyte, String key) {
        return ExternalStandardType.ofAnalyte(root, analyte, key);
    }
}
