package io.eluate.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;

/** The next revision of a stored run, with nothing changed but whether it counts. */
public final class ExclusionRevision {
    private ExclusionRevision() {}

    /** {@code revisedBy} is for programs, and the notes say the same to people. */
    public static byte[] of(AcceptedInput latest, boolean excluded, String why, String who) {
        var run = (ObjectNode) ParsedInput.read(latest.original(), ParsedInput.WIDEST_LIMITS, new Problems())
                .root();
        run.put("revision", latest.run().revision() + 1L)
                .put("notes", who + ": " + why)
                .put("revisedBy", who);
        if (excluded) {
            run.put("excluded", why);
        } else {
            run.remove("excluded");
        }
        return Json.bytes(run);
    }
}
