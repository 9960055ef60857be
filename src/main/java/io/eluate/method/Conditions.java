package io.eluate.method;

import io.eluate.fact.Reason;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is in force on a line at some point of its history. */
public record Conditions(Map<String, Response> governing) {
    public static final Conditions NEW_LINE = new Conditions(Map.of());

    public Conditions calibrated(Map<String, Response> responses, boolean inParts) {
        var now = new HashMap<String, Response>(inParts ? governing : Map.of());
        now.putAll(responses);
        return new Conditions(now);
    }

    /** A calibration from before maintenance governs nothing after it. */
    public Conditions maintained() {
        return NEW_LINE;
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
        return switch (response.standing()) {
            case INCOMPLETE -> Optional.of(Reason.CALIBRATION_INCOMPLETE);
            case REJECTED -> Optional.of(Reason.CALIBRATION_REJECTED);
            case ACCEPTED -> response.expiredAt(at) ? Optional.of(Reason.CALIBRATION_EXPIRED) : Optional.empty();
        };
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
