package io.eluate.line;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.eluate.method.Response;
import io.eluate.run.Run;
import java.util.List;
import java.util.Map;

/** Something that can change what is in force on a line. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "calibrated", value = Event.Calibrated.class),
    @JsonSubTypes.Type(name = "maintained", value = Event.Maintained.class),
    @JsonSubTypes.Type(name = "controlled", value = Event.Controlled.class)
})
sealed interface Event {
    record Calibrated(Map<String, Response> responses) implements Event {}

    record Maintained() implements Event {}

    /** A stability check, a blank, or the injections of one suitability test. */
    record Controlled(List<Run> runs) implements Event {}
}
