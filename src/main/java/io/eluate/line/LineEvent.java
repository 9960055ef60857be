package io.eluate.line;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.common.collect.Maps;
import io.eluate.method.AnalyteResponse;
import io.eluate.run.Position;
import io.eluate.run.Run;
import java.util.List;
import java.util.Map;

/** Something that can change what is in force on a line. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "calibrated", value = LineEvent.Calibrated.class),
    @JsonSubTypes.Type(name = "maintained", value = LineEvent.Maintained.class),
    @JsonSubTypes.Type(name = "controlled", value = LineEvent.Controlled.class)
})
sealed interface LineEvent {
    record Calibrated(Map<String, AnalyteResponse> responses) implements LineEvent {
        Calibrated startingAt(Position start) {
            return new Calibrated(Map.copyOf(Maps.transformValues(responses, it -> it.startingAt(start))));
        }
    }

    record Maintained() implements LineEvent {}

    /** A stability check, a blank, or the injections of one suitability test. */
    record Controlled(List<Run> runs) implements LineEvent {}
}
