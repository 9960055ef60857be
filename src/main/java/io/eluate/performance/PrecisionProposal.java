package io.eluate.performance;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Unit;
import io.eluate.method.MethodPrecision;
import io.eluate.method.MethodPrecision.Band;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code precision} keys that would give an own method the laboratory's σr, and its U as δ. The file holds for every
 * instrument, unit and material, so each band takes the largest of their figures.
 */
final class PrecisionProposal {
    private record Figures(Map<Band, BigDecimal> sigmaRepeatability, Map<Band, BigDecimal> delta) {}

    private final String method;
    private final MethodPrecision precision;
    private final Map<String, Figures> byAnalyte = new LinkedHashMap<>();
    private boolean loosens;

    PrecisionProposal(String method, MethodPrecision precision) {
        this.method = method;
        this.precision = precision;
    }

    void add(ControlFigures control) {
        BigDecimal uncertainty = control.expandedUncertainty();
        if (uncertainty != null && !control.notes().contains(Note.NO_SPREAD)) {
            precision
                    .bandAt(
                            control.analyte(),
                            requireNonNull(control.certified()),
                            new Unit(requireNonNull(control.unit())))
                    .ifPresent(band -> {
                        of(control.analyte()).delta().merge(band, Yaml.rounded(uncertainty), BigDecimal::max);
                        loosens |= Boolean.FALSE.equals(control.uncertaintyMeets());
                    });
        }
    }

    /** Each note on a σr is a reason not to adopt it. */
    void add(RepeatabilityFigures pairs) {
        if (pairs.notes().isEmpty()) {
            Band band = precision
                    .bandAt(pairs.analyte(), pairs.level(), new Unit(pairs.unit()))
                    .orElseThrow();
            of(pairs.analyte())
                    .sigmaRepeatability()
                    .merge(band, Yaml.rounded(pairs.sigmaRepeatability()), BigDecimal::max);
            loosens |= Boolean.FALSE.equals(pairs.repeatabilityMeets());
        }
    }

    Optional<Adoption> adoption() {
        var yaml = new StringBuilder("analytes:\n");
        byAnalyte.forEach((analyte, own) -> {
            yaml.append("  - id: " + Yaml.text(analyte) + "\n    precision:\n");
            precision
                    .keysWith(analyte, own.sigmaRepeatability(), own.delta())
                    .forEach(band -> yaml.append("      - " + Yaml.numbers(band) + "\n"));
        });
        return byAnalyte.isEmpty() ? Optional.empty() : Optional.of(new Adoption(method, loosens, yaml.toString()));
    }

    private Figures of(String analyte) {
        return byAnalyte.computeIfAbsent(analyte, first -> new Figures(new HashMap<>(), new HashMap<>()));
    }
}
