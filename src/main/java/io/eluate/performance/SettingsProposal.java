package io.eluate.performance;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The settings that would scale each line's charts by its own σI. An analyte has one σI for all its materials, so it takes the
 * largest of theirs.
 */
final class SettingsProposal {
    /** By instrument, method and analyte. */
    private final Map<String, Map<String, Map<String, BigDecimal>>> sigmas = new LinkedHashMap<>();

    private boolean loosens;

    void add(ControlFigures figures) {
        BigDecimal rsd = figures.rsd();
        if (rsd != null && rsd.signum() > 0 && !figures.notes().contains(Note.NOT_IN_METHOD)) {
            sigmas.computeIfAbsent(figures.instrument(), first -> new LinkedHashMap<>())
                    .computeIfAbsent(figures.method(), first -> new LinkedHashMap<>())
                    .merge(figures.analyte(), Yaml.rounded(rsd), BigDecimal::max);
            loosens |= Boolean.FALSE.equals(figures.rsdMeets());
        }
    }

    Optional<Adoption> adoption() {
        var yaml = new StringBuilder("instruments:\n");
        sigmas.forEach((instrument, methods) -> {
            yaml.append("  " + Yaml.text(instrument) + ":\n");
            methods.forEach((method, analytes) -> {
                yaml.append("    " + Yaml.text(method) + ":\n      analytes:\n");
                analytes.forEach((analyte, sigma) -> yaml.append(
                        "        " + Yaml.text(analyte) + ": {sigmaIntermediate: " + sigma.toPlainString() + "}\n"));
            });
        });
        return sigmas.isEmpty() ? Optional.empty() : Optional.of(new Adoption(null, loosens, yaml.toString()));
    }
}
