package io.eluate.performance;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsLast;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Unit;
import io.eluate.method.MethodPrecision;
import io.eluate.method.MethodPrecision.Band;
import io.eluate.metrology.ControlStatistics;
import io.eluate.metrology.Decimals;
import io.eluate.run.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's controls, sorted into series whose values may be pooled. */
final class ControlMaterials {
    /** Another expected value under the same name is likely another lot. */
    private record Material(
            String analyte,
            String name,
            @Nullable BigDecimal certified,
            @Nullable BigDecimal target) {
        @Nullable
        BigDecimal expected() {
            return certified != null ? certified : target;
        }
    }

    private static final class Tally {
        final Map<String, Series> byUnit = new TreeMap<>();
        long notFinal;
        long outOfRange;
    }

    private static final class Series {
        final ControlStatistics values = new ControlStatistics();
        final NavigableSet<BigDecimal> uncertainties = new TreeSet<>();
        boolean someWithoutUncertainty;
    }

    private final Line line;
    private final MethodPrecision precision;
    private final Map<Material, Tally> tallies = new HashMap<>();

    ControlMaterials(Line line, MethodPrecision precision) {
        this.line = line;
        this.precision = precision;
    }

    void add(Result result) {
        String name = result.material();
        if (name == null) {
            return;
        }
        // An analyte that was not calibrated has no entry, and is still owed.
        var analytes = new HashSet<>(Lists.transform(result.analytes(), ResultEntry::analyte));
        Stream.of(result.certified(), result.target())
                .filter(Objects::nonNull)
                .forEach(it -> analytes.addAll(it.keySet()));
        for (String analyte : analytes) {
            var material =
                    new Material(analyte, name, amount(result.certified(), analyte), amount(result.target(), analyte));
            Tally tally = tallies.computeIfAbsent(material, first -> new Tally());
            ResultEntry entry = result.entry(analyte).orElse(null);
            if (entry == null || !entry.status().isFinal()) {
                tally.notFinal++;
            } else if (entry.value() == null) {
                tally.outOfRange++;
            } else {
                Series series = tally.byUnit.computeIfAbsent(
                        requireNonNull(entry.unit()).code(), unit -> new Series());
                series.values.add(entry.value());
                Optional.ofNullable(amount(result.certifiedUncertainty(), analyte))
                        .ifPresentOrElse(series.uncertainties::add, () -> series.someWithoutUncertainty = true);
            }
        }
    }

    /** Leaves out an analyte that a material neither should contain nor ever gave a value for. */
    List<ControlFigures> figures(List<String> analyteOrder) {
        List<Material> materials = tallies.entrySet().stream()
                .filter(it ->
                        it.getKey().expected() != null || !it.getValue().byUnit.isEmpty())
                .map(Map.Entry::getKey)
                .sorted(comparing((Material it) -> analyteOrder.indexOf(it.analyte()))
                        .thenComparing(Material::analyte)
                        .thenComparing(Material::name)
                        .thenComparing(Material::certified, nullsLast(naturalOrder()))
                        .thenComparing(Material::target, nullsLast(naturalOrder())))
                .toList();
        Multiset<List<String>> lots =
                HashMultiset.create(Lists.transform(materials, it -> List.of(it.analyte(), it.name())));
        var figures = new ArrayList<ControlFigures>();
        for (Material material : materials) {
            Tally tally = requireNonNull(tallies.get(material));
            boolean severalLots = lots.count(List.of(material.analyte(), material.name())) > 1;
            tally.byUnit.forEach((unit, series) -> figures.add(figures(material, tally, unit, series, severalLots)));
            if (tally.byUnit.isEmpty()) {
                figures.add(figures(material, tally, null, new Series(), severalLots));
            }
        }
        return figures;
    }

    private ControlFigures figures(
            Material material, Tally tally, @Nullable String unit, Series series, boolean severalLots) {
        ControlStatistics values = series.values;
        boolean enough = values.count() >= Performance.FEWEST;
        BigDecimal certified = material.certified();
        BigDecimal stated = series.uncertainties.isEmpty() ? null : series.uncertainties.last();
        BigDecimal rsd = enough ? values.rsd() : null;
        BigDecimal uncertainty =
                enough && certified != null && stated != null ? values.expandedUncertainty(certified, stated) : null;
        Optional<Band> known = Optional.ofNullable(unit)
                .flatMap(code -> precision.bandAt(
                        material.analyte(), requireNonNullElse(material.expected(), values.mean()), new Unit(code)));
        Band band = known.orElse(Band.UNKNOWN);

        var notes = new Notes()
                .when(!enough, Note.TOO_FEW_VALUES)
                .when(tally.outOfRange > 0, Note.OUT_OF_RANGE)
                .when(severalLots, Note.EXPECTED_VALUES_DIFFER)
                .when(tally.byUnit.size() > 1, Note.UNITS_DIFFER)
                .when(material.target() != null, Note.TARGET_ONLY)
                .when(material.expected() == null, Note.NO_EXPECTED_VALUE)
                .when(unit != null && certified != null && stated == null, Note.NO_CERTIFIED_UNCERTAINTY)
                .when(
                        series.uncertainties.size() + (series.someWithoutUncertainty ? 1 : 0) > 1,
                        Note.CERTIFIED_UNCERTAINTIES_DIFFER)
                .when(rsd != null && rsd.signum() == 0, Note.NO_SPREAD)
                .when(unit != null && known.isEmpty(), Note.NOT_IN_METHOD);
        return new ControlFigures(
                line.instrument(),
                line.method(),
                material.analyte(),
                material.name(),
                unit,
                certified,
                stated,
                material.target(),
                values.count(),
                tally.notFinal,
                tally.outOfRange,
                enough ? values.mean() : null,
                rsd,
                band.sigmaIntermediate(),
                Performance.meets(rsd, band.sigmaIntermediate()),
                known.isEmpty()
                        ? null
                        : precision.adoptedIntermediate(material.analyte()).orElse(null),
                enough && certified != null ? values.bias(certified) : null,
                uncertainty,
                band.delta(),
                Performance.meets(uncertainty, band.delta()),
                notes.list());
    }

    /** 206.0 is the same certified value as 206. */
    private static @Nullable BigDecimal amount(@Nullable Map<String, BigDecimal> amounts, String analyte) {
        BigDecimal amount = amounts == null ? null : amounts.get(analyte);
        return amount == null ? null : Decimals.tidy(amount);
    }
}
