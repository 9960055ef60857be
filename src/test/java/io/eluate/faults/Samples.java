package io.eluate.faults;

import io.eluate.json.Json;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Sample injections written by hand, for what the simulated laboratory never sends. */
final class Samples {
    private Samples() {}

    /** A valid run of its own sample, unless the changes make it otherwise. */
    static byte[] run(String instrument, String id, Map<String, Object> changes) {
        var run = new TreeMap<String, Object>(Map.of(
                "runId",
                id,
                "instrument",
                instrument,
                "method",
                "gost-r-53766",
                "acquiredAt",
                "2025-03-02T13:20:00+03:00",
                "role",
                "sample",
                "sample",
                id,
                "preparation",
                List.of(),
                "peaks",
                // Two runs of one time with the same peaks would be one injection.
                List.of(Map.of("name", "sucrose", "area", 10 + Math.floorMod(id.hashCode(), 89)))));
        run.putAll(changes);
        return Json.bytes(run);
    }

    /** Takes at least that many bytes under any codec. */
    static String incompressibleText(int bytes) {
        var noise = new byte[bytes];
        new Random(1).nextBytes(noise);
        return Base64.getEncoder().encodeToString(noise);
    }
}
