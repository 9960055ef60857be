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
public record Conditions(Map<String, Response> governing, Map<String, Stability> checked, Column column) {
    public static final Conditions NEW_LINE = new Conditions(Map.of(), Map.of(), Column.UNTESTED);

    /** A new calibration starts clean of failed checks, but not of a failed column. */
    public Conditions calibrated(Map<String, Response> responses, boolean inParts) {
        var now = new HashMap<String, Response>(inParts ? governing : Map.of());
        var kept = Map.copyOf(Maps.filterKeys(checked, analyte -> inParts && !responses.containsKey(analyte)));
        now.putAll(responses);
        return new Conditions(now, kept, column);
    }

    /** A calibration from before maintenance governs nothing after it. */
    public Conditions maintained() {
        return new Conditions(Map.of(), Map.of(), column.maintained());
    }

    public Conditions tested(Instant at, List<Finding> findings) {
        return new Conditions(governing, checked, column.tested(at, findings));
    }

    public Conditions with(String analyte, Stability stability) {
        var now = new HashMap<>(checked);
        now.put(analyte, stability);
        return new Conditions(governing, now, column);
    }

    /** Of an analyte that has a governing calibration. */
    public Stability stability(String analyte) {
        Stability known = checked.get(analyte);
        return known != null
                ? known
                : Stability.fresh(requireNonNull(governing.get(analyte)).start());
    }

    /** Whether a check, a calibration or maintenance has borne on the analyte in one of the two and not in the other. */
    public boolean differFor(String analyte, Conditions other) {
        return !Objects.equals(governing.get(analyte), other.governing.get(analyte))
                || !Objects.equals(checked.get(analyte), other.checked.get(analyte));
    }

    /** The analyte's line, if its governing calibration is accepted. It may have expired. */
    public Optional<Response.Curve> curve(String analyte) {
        return Optional.ofNullable(governing.get(analyte)).map(Response::curve);
    }

    /** Why an injection at this time cannot give a result for the analyte. Of several reasons, the first counts. */
    public Optional<Diagnosis> hold(String analyte, Instant at) {
        Response response = governing.get(analyte);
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
                .map(Response::code)
                .distinct()
                .sorted(comparing(Code::key))
                .toList();
    }
}
