package io.eluate.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.Calibration;
import io.eluate.fact.Determination;
import io.eluate.fact.ResultEvidence;
import io.eluate.method.explanation.Explainer.Calibrated;
import io.eluate.report.ReportContent.Curve;
import io.eluate.run.Code;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The calibrations that a report's final entries were read from. */
final class CalibrationsSection {

    private final ResultEvidence evidence;
    private final MethodWording method;
    private final Phrases words;

    CalibrationsSection(ResultEvidence evidence, MethodWording method) {
        this.evidence = evidence;
        this.method = method;
        this.words = method.words();
    }

    /** One analyte's part of a calibration. */
    record Used(Calibration calibration, Calibration.AnalyteFit fit) {}

    Stream<Used> used() {
        Set<Calibrated> uses = uses();
        return evidence.calibrations().stream()
                .sorted(comparing(Calibration::acquiredAt))
                .flatMap(calibration -> calibration.analytes().stream()
                        .filter(entry -> uses.contains(new Calibrated(calibration.code(), entry.analyte())))
                        .map(entry -> new Used(calibration, entry)));
    }

    List<Curve> rows() {
        return used().map(it -> new Curve(
                        method.name(it.fit().analyte()),
                        it.calibration().calibration(),
                        words.date(it.calibration().acquiredAt()),
                        function(it.fit()),
                        String.valueOf(it.fit().points().size()),
                        method.definition().calibrationClause(it.fit().analyte())))
                .toList();
    }

    /** What those calibrations, and the sample's own runs, were made from. */
    List<ReportContent.Lot> standards() {
        Set<Code> used = uses().stream().map(Calibrated::calibration).collect(toSet());
        Set<String> named = evidence.result().runs().stream()
                .map(it -> it.runId() + "/" + it.revision())
                .collect(toSet());
        Stream<ReportContent.Lot> ofCalibrations = evidence.calibrations().stream()
                .filter(calibration -> used.contains(calibration.code()))
                .flatMap(it -> it.standards().stream()
                        .map(lot -> new ReportContent.Lot(
                                words.say("calibration") + " " + it.calibration(), words.lot(lot))));
        Stream<ReportContent.Lot> ofRuns = evidence.runs().stream()
                .filter(run -> named.contains(run.runId() + "/" + run.revision()))
                .flatMap(run -> run.standards().stream()
                        .map(lot -> new ReportContent.Lot(words.say("run") + " " + run.runId(), words.lot(lot))));
        return Stream.concat(ofCalibrations, ofRuns).toList();
    }

    private Set<Calibrated> uses() {
        return evidence.result().analytes().stream()
                .filter(entry -> entry.status().isFinal() && !evidence.withdrawn())
                .flatMap(entry -> entry.determinations().stream()
                        .filter(Determination::used)
                        .flatMap(it -> method.explainer().readAgainst(entry, it).stream()))
                .collect(toSet());
    }

    private String function(Calibration.AnalyteFit entry) {
        return method.steps().equation(method.explainer().curve(entry))
                + (entry.detectionFactor() == null
                        ? ""
                        : "; " + words.fill("detection-factor", words.figure(entry.detectionFactor())))
                + (entry.r2() == null ? "" : "; " + words.r2(entry.r2()));
    }
}
