package io.eluate.method;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import io.eluate.fact.Calibration;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.run.Code;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What is in force on a line at some point of its history. */
public record LineConditions(
        Map<String, AnalyteResponse> governing, Map<String, CalibrationStability> checked, ColumnState column) {
    public static final LineConditions NEW_LINE = new LineConditions(Map.of(), Map.of(), ColumnState.UNTESTED);

    /** A new calibration starts clean of failed checks, but not of a failed column. */
    public LineConditions calibrated(Map<String, AnalyteResponse> responses, boolean inParts) {
        var now = new HashMap<String, AnalyteResponse>(inParts ? governing : Map.of());
        var kept = Map.copyOf(Maps.filterKeys(checked, analyte -> inParts && !responses.containsKey(analyte)));
        now.putAll(responses);
        return new LineConditions(now, kept, column);
    }

    /** A calibration from before maintenance governs nothing after it. */
    public LineConditions maintained() {
        return new LineConditions(Map.of(), Map.of(), column.maintained());
    }

    public LineConditions tested(Instant at, List<Finding> findings) {
        return new LineConditions(governing, checked, column.tested(at, findings));
    }

    public LineConditions with(String analyte, CalibrationStability stability) {
        var now = new HashMap<>(checked);
        now.put(analyte, stability);
        return new LineConditions(governing, now, column);
    }

    /** Of an analyte that has a governing calibration. */
    public CalibrationStability stability(String analyte) {
        CalibrationStability known = checked.get(analyte);
        return known != null
                ? known
                : CalibrationStability.fresh(
                        requireNonNull(governing.get(analyte)).start());
    }

    /** Whether a check, a calibration or maintenance has borne on the analyte in one of the two and not in the other. */
    public boolean differFor(String analyte, LineConditions other) {
        return !Objects.equals(governing.get(analyte), other.governing.get(analyte))
                || !Objects.equals(checked.get(analyte), other.checked.get(analyte));
    }

    /** The analyte's line, if its governing calibration is accepted. It may have expired. */
    public Optional<AnalyteResponse.Curve> curve(String analyte) {
        return Optional.ofNullable(governing.get(analyte)).map(AnalyteResponse::curve);
    }

    /** Why an injection at this time cannot give a result for the analyte. Of several reasons, the first counts. */
    public Optional<Diagnosis> hold(String analyte, Instant at) {
        AnalyteResponse response = governing.get(analyte);
        if (response == null) {
            return Optional.of(Fault.UNCALIBRATED.diagnosis());
        }
        if (response.standing() != Calibration.Standing.ACCEPTED) {
            // A stored calibration may have no diagnosis of its own.
            Fault fault =
                    response.standing() == Calibration.Standing.INCOMPLETE ? Fault.NOT_COMPLETE : Fault.NOT_ACCEPTED;
            return Optional.of(
                    requireNonNullElse(response.diagnosis(), fault.diagnosis().of(response.calibration())));
        }
        if (response.expiredAt(at)) {
            return Optional.of(Fault.EXPIRED.diagnosis().of(response.calibration()));
        }
        if (stability(analyte).holdsResults()) {
            return Optional.of(stability(analyte).diagnosis());
        }
        return column.failures().stream()
                .findFirst()
                .map(failure -> Fault.COLUMN_FAILED.diagnosis().of(failure.test()));
    }

    /** The governing calibrations whose time is up. */
    public List<Code> expiredAt(Instant time) {
        return governing.values().stream()
                .filter(response -> response.expiredAt(time))
                .map(AnalyteResponse::code)
                .distinct()
                .sorted(comparing(Code::key))
                .toList();
    }
}
