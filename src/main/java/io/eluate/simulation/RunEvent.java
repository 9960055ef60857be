package io.eluate.simulation;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run as it goes on the wire. */
record RunEvent(
        String runId,
        String instrument,
        String method,
        String acquiredAt,
        @JsonUnwrapped PlannedRun role,
        @Nullable List<PrintedPeak> peaks,
        int revision,
        @Nullable String notes,
        @Nullable String excluded) {

    private static final ObjectMapper JSON = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    RunEvent recordedAs(PlannedRun other) {
        return new RunEvent(runId, instrument, method, acquiredAt, other, peaks, revision, notes, excluded);
    }

    RunEvent aDayEarlier() {
        String earlier = Instant.parse(acquiredAt).minus(Duration.ofDays(1)).toString();
        return new RunEvent(runId, instrument, method, earlier, role, peaks, revision, notes, excluded);
    }

    RunEvent revised(String why) {
        return new RunEvent(runId, instrument, method, acquiredAt, role, peaks, revision + 1, why, excluded);
    }

    RunEvent excludedFor(String why) {
        return new RunEvent(runId, instrument, method, acquiredAt, role, peaks, revision + 1, notes, why);
    }

    String json() {
        return write(this);
    }

    /** With the traces in place of the peak table. */
    String json(List<Recorder.Signal> signals) {
        ObjectNode run = JSON.valueToTree(this);
        run.remove("peaks");
        return write(run.putPOJO("signals", signals));
    }

    private static String write(Object run) {
        try {
            return JSON.writeValueAsString(run);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
