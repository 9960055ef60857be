package io.eluate.method.externalstandard;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.eluate.fact.Determination;
import io.eluate.fact.Determination.LeftOut;
import io.eluate.fact.Determination.PeakReading;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.method.MethodPrecision;
import io.eluate.method.MethodPrecision.Band;
import io.eluate.method.explanation.Worksheet;
import io.eluate.metrology.Decimals;
import io.eluate.run.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The analytes' precision tables, and the pairs in published results that bear on them. */
record ExternalStandardPrecision(ExternalStandardDefinition definition) implements MethodPrecision {

    @Override
    public Optional<Band> bandAt(String analyte, BigDecimal level, Unit unit) {
        boolean sameUnit = unit.equals(definition.result().byVolume())
                || unit.equals(definition.result().byMass());
        return definition.analytes().stream()
                .filter(known -> sameUnit && known.id().equals(analyte))
                .findFirst()
                .map(known -> band(known, known.precisionAt(level)));
    }

    @Override
    public Optional<BigDecimal> adoptedIntermediate(String analyte) {
        return Optional.ofNullable(definition.analyte(analyte).sigmaIntermediate());
    }

    @Override
    public List<Determination> firstPair(Result result, ResultEntry entry) {
        List<Determination> pair = entry.determinations().stream()
                .filter(it -> it.reason() == null && it.leftOut() != LeftOut.TOO_DILUTE && it.value() != null)
                .limit(2)
                .toList();
        if (pair.size() < 2 || !pair.get(0).unit().equals(pair.get(1).unit())) {
            return List.of();
        }
        Analyte analyte = definition.analyte(entry.analyte());
        BigDecimal larger = Collections.max(Lists.transform(pair, it -> requireNonNull(it.value())));
        return pair.stream().anyMatch(it -> Decimals.below(larger, lowerLimit(analyte, result, it))) ? List.of() : pair;
    }

    @Override
    public List<Precision> keysWith(
            String analyte, Map<Band, BigDecimal> sigmaRepeatability, Map<Band, BigDecimal> delta) {
        Analyte known = definition.analyte(analyte);
        var rows = new ArrayList<Precision>();
        for (Precision row : known.precision().isEmpty() ? List.of(Precision.UNKNOWN) : known.precision()) {
            Band band = band(known, row);
            BigDecimal sigma = sigmaRepeatability.get(band);
            rows.add(new Precision(
                    row.upTo(),
                    sigma == null ? row.repeatability() : Decimals.tidy(Precision.PAIR_FACTOR.multiply(sigma)),
                    row.reproducibility(),
                    delta.getOrDefault(band, row.delta()),
                    sigma == null ? row.sigmaRepeatability() : sigma,
                    row.sigmaReproducibility()));
        }
        return rows;
    }

    private static Band band(Analyte analyte, Precision row) {
        int place = analyte.precision().indexOf(row);
        Optional<BigDecimal> ceiling = row.reproducibilityLimit()
                .map(limit -> Decimals.divide(limit, Precision.PAIR_FACTOR)
                        .min(row.betweenLaboratories().orElseThrow()));
        return new Band(
                place < 1 ? null : analyte.precision().get(place - 1).upTo(),
                row.upTo(),
                row.withinLaboratory().map(Decimals::tidy).orElse(null),
                SpikesAndControls.inHouse(row).map(Decimals::tidy).orElse(analyte.sigmaIntermediate()),
                row.delta(),
                ceiling.orElse(null));
    }

    private BigDecimal lowerLimit(Analyte analyte, Result result, Determination determination) {
        List<Step> preparation = result.runs().stream()
                .filter(run -> run.runId().equals(determination.runId()))
                .findFirst()
                .map(Result.Source::preparation)
                .orElseThrow();
        double lowestLevel = determination
                .measured(PeakReading.class)
                .map(PeakReading::lowestLevel)
                .orElse(0.0);
        return new Quantifier(definition, preparation, Worksheet.UNRECORDED)
                .limits(analyte, lowestLevel)
                .lower()
                .value();
    }
}
