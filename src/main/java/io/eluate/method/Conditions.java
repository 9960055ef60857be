package io.eluate.method;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.eluate.fact.Calibration;
import io.eluate.fact.Reason;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** The analyte's line, if its governing calibration is accepted. It may have expired. */
    public Optional<Response.Curve> curve(String analyte) {
        return Optional.ofNullable(governing.get(analyte)).map(Response::curve);
    }

    /** Why an injection at this time cannot give a result for the analyte. Of several reasons, the first counts. */
    public Optional<Reason> hold(String analyte, Instant at) {
        Response response = governing.get(analyte);
        if (response == null) {
            return Optional.of(Reason.NO_CALIBRATION);
        }
        if (response.standing() != Calibration.Standing.ACCEPTED) {
            return Optional.of(
                    response.standing() == Calibration.Standing.INCOMPLETE
                            ? Reason.CALIBRATION_INCOMPLETE
                            : Reason.CALIBRATION_REJECTED);
        }
        if (response.expiredAt(at)) {
            return Optional.of(Reason.CALIBRATION_EXPIRED);
        }
        if (stability(analyte).holdsResults()) {
            return Optional.of(Reason.CALIBRATION_UNSTABLE);
        }
        return column.failures().isEmpty() ? Optional.empty() : Optional.of(Reason.SUITABILITY_FAILED);
    }

    /** The governing calibrations whose time is up. */
    public List<String> expiredAt(Instant time) {
        return governing.values().stream()
                .filter(response -> response.expiredAt(time))
                .map(Response::calibration)
                .distinct()
                .sorted()
                .toList();
    }
}
