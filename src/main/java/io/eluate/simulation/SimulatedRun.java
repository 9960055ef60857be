package io.eluate.simulation;

import java.nio.charset.StandardCharsets;
import java.time.Instant;

/**
 * One message of a simulated gateway.
 *
 * @param sentAt when it was sent; a revision is sent hours after the injection that it corrects
 */
public record SimulatedRun(String instrument, Instant sentAt, String json) {
    public byte[] bytes() {
        return json.getBytes(StandardCharsets.UTF_8);
    }
}
