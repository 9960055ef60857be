package io.eluate.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.method.cocoa.CocoaDefinition;
import io.eluate.report.ReportContent.Curve;
import io.eluate.run.Code;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calibrations that a report's final entries were read from. */
final class CalibrationsSection {
    private record Use(@Nullable Code calibration, String analyte) {}

    private final ResultEvidence dossier;
    private final MethodWording method;
    private final Phrases words;

    CalibrationsSection(ResultEvidence dossier, MethodWording method) {
        this.dossier = dossier;
        this.method = method;
        this.words = method.words();
    }

    List<Curve> rows() {
        Set<Use> uses = uses();
        return dossier.calibrations().stream()
                .sorted(comparing(Calibration::acquiredAt))
                .flatMap(calibration -> calibration.analytes().stream()
                        .filter(entry -> uses.contains(new Use(calibration.code(), entry.analyte())))
                        .map(entry -> new Curve(
                                method.name(entry.analyte()),
                                calibration.calibration(),
                                words.date(calibration.acquiredAt()),
                                function(entry),
                                String.valueOf(entry.points().size()),
                                method.definition().calibrationClause(entry.analyte()))))
                .toList();
    }

    /** What those calibrations, and the sample's own runs, were made from. */
    List<ReportContent.Lot> standards() {
        Set<Code> used =
                uses().stream().map(Use::calibration).filter(Objects::nonNull).collect(toSet());
        Set<String> named = dossier.result().runs().stream()
                .map(it -> it.runId() + "/" + it.revision())
                .collect(toSet());
        Stream<ReportContent.Lot> ofCalibrations = dossier.calibrations().stream()
                .filter(calibration -> used.contains(calibration.code()))
                .flatMap(it -> it.standards().stream()
                        .map(lot -> new ReportContent.Lot(
                                words.say("calibration") + " " + it.calibration(), words.lot(lot))));
        Stream<ReportContent.Lot> ofRuns = dossier.runs().stream()
                .filter(run -> named.contains(run.runId() + "/" + run.revision()))
                .flatMap(run -> run.standards().stream()
                        .map(lot -> new ReportContent.Lot(words.say("run") + " " + run.runId(), words.lot(lot))));
        return Stream.concat(ofCalibrations, ofRuns).toList();
    }

    private Set<Use> uses() {
        return dossier.result().analytes().stream()
                .filter(entry -> entry.status().isFinal() && !dossier.withdrawn())
                .flatMap(entry -> entry.determinations().stream()
                        .filter(Determination::used)
                        .flatMap(it -> uses(entry, it)))
                .collect(toSet());
    }

    private Stream<Use> uses(ResultEntry entry, Determination determination) {
        Determination.FatFigures fat = determination.fat();
        if (fat == null || !(method.definition() instanceof CocoaDefinition cocoa)) {
            return Stream.of(new Use(determination.calibrationCode().orElse(null), entry.analyte()));
        }
        return Stream.concat(
                Stream.of(new Use(determination.calibrationCode().orElse(null), "PSB")),
                cocoa.tags().each().stream().map(tag -> new Use(fat.tagCalibrationCode(), tag.id())));
    }

    private String function(Calibration.AnalyteFit entry) {
        return method.equation(entry)
                + (entry.detectionFactor() == null
                        ? ""
                        : "; " + words.fill("detection-factor", words.figure(entry.detectionFactor())))
                + (entry.r2() == null ? "" : "; " + words.r2(entry.r2()));
    }
}
