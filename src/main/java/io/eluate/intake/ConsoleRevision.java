package io.eluate.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.run.PeakEdit;
import java.util.List;

/** The next revision of a stored run, with one thing changed by an analyst. */
public final class ConsoleRevision {
    private ConsoleRevision() {}

    /** Changes nothing but whether it counts. */
    public static byte[] ofExclusion(AcceptedInput latest, boolean excluded, String why, String who) {
        ObjectNode run = next(latest, why, who);
        if (excluded) {
            run.put("excluded", why);
        } else {
            run.remove("excluded");
        }
        return Json.bytes(run);
    }

    /** Puts these edits in place of any that it had. With none, its peaks are as they came again. */
    public static byte[] ofEdits(AcceptedInput latest, List<PeakEdit> edits, String why, String who) {
        ObjectNode run = next(latest, why, who);
        if (edits.isEmpty()) {
            run.remove(PeakEditReader.FIELD);
        } else {
            run.putObject(PeakEditReader.FIELD)
                    .put("reason", why)
                    .put("by", who)
                    .putPOJO("edits", edits);
        }
        return Json.bytes(run);
    }

    /** The notes say to people what {@code revisedBy} says to programs. */
    private static ObjectNode next(AcceptedInput latest, String why, String who) {
        return RevisionBody.content(latest)
                .put("revision", latest.run().revision() + 1L)
                .put("notes", who + ": " + why)
                .put(RevisionBody.REVISED_BY, who);
    }
}
