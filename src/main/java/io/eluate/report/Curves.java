package io.eluate.report;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.ResultEntry;
import io.eluate.method.Definition;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.method.juice.JuiceDefinition;
import io.eluate.report.Pages.Curve;
import io.eluate.store.Dossier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calibrations that a report's final entries were read from. */
final class Curves {
    private record Use(@Nullable String calibration, String analyte) {}

    private final Dossier dossier;
    private final Definition definition;
    private final Words words;

    Curves(Dossier dossier, Definition definition, Words words) {
        this.dossier = dossier;
        this.definition = definition;
        this.words = words;
    }

    List<Curve> rows() {
        Set<Use> uses = dossier.result().analytes().stream()
                .filter(entry -> entry.status().isFinal() && !dossier.withdrawn())
                .flatMap(entry -> entry.determinations().stream()
                        .filter(Determination::used)
                        .flatMap(it -> uses(entry, it)))
                .collect(toSet());
        return dossier.calibrations().stream()
                .sorted(comparing(Calibration::acquiredAt))
                .flatMap(calibration -> calibration.analytes().stream()
                        .filter(entry -> uses.contains(new Use(calibration.calibration(), entry.analyte())))
                        .map(entry -> new Curve(
                                definition.nameOf(entry.analyte()).in(words.language()),
                                calibration.calibration(),
                                words.date(calibration.acquiredAt()),
                                function(entry),
                                String.valueOf(entry.points().size()),
                                Outcomes.clause(entry.clause(), definition))))
                .toList();
    }

    private Stream<Use> uses(ResultEntry entry, Determination determination) {
        Determination.FatFigures fat = determination.fat();
        if (fat == null || !(definition instanceof CocoaDefinition cocoa)) {
            return Stream.of(new Use(determination.calibration(), entry.analyte()));
        }
        return Stream.concat(
                Stream.of(new Use(determination.calibration(), "PSB")),
                cocoa.tags().each().stream().map(tag -> new Use(fat.tagCalibration(), tag.id())));
    }

    private String function(Calibration.Entry entry) {
        if (!(definition instanceof JuiceDefinition juice)) {
            return "F = " + words.figure(entry.factor())
                    + (entry.detectionFactor() == null
                            ? ""
                            : "; " + words.fill("detection-factor", words.figure(entry.detectionFactor())));
        }
        double slope = requireNonNullElse(entry.slope(), Double.NaN);
        double intercept = requireNonNullElse(entry.intercept(), 0.0);
        String line = switch (juice.calibration().fit()) {
            case AREA_ON_CONCENTRATION -> "S = " + words.figure(slope) + "·c";
            case CONCENTRATION_ON_AREA -> "c = " + words.figure(1 / slope) + "·S";
            case LINE_ON_LEVEL_MEANS ->
                "S = " + words.figure(slope) + "·c " + (intercept < 0 ? "− " : "+ ")
                        + words.figure(Math.abs(intercept));
        };
        return entry.r2() == null ? line : line + "; R² = " + words.figure(entry.r2());
    }
}
