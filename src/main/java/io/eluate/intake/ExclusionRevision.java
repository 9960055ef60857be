package io.eluate.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;

/** The next revision of a stored run, with nothing changed but whether it counts. */
public final class ExclusionRevision {
    private ExclusionRevision() {}

    /** The notes say to people what {@code revisedBy} says to programs. */
    public static byte[] of(AcceptedInput latest, boolean excluded, String why, String who) {
        ObjectNode run = RevisionBody.content(latest)
                .put("revision", latest.run().revision() + 1L)
                .put("notes", who + ": " + why)
                .put(RevisionBody.REVISED_BY, who);
        if (excluded) {
            run.put("excluded", why);
        } else {
            run.remove("excluded");
        }
        return Json.bytes(run);
    }
}
