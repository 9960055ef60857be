package io.eluate.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.eluate.json.Json;
import java.util.List;
import java.util.Map;

/** A stored run as JSON, to compare or to make the next revision from. */
public final class RevisionBody {
    /** Marks a revision that the console made. Anyone can write it, so it is never taken for the sender. */
    static final String REVISED_BY = "revisedBy";

    static final String RENUMBERED = "renumbered";

    private RevisionBody() {}

    static ObjectNode whole(AcceptedInput revision) {
        return (ObjectNode) ParsedInput.read(revision.original(), ParsedInput.WIDEST_LIMITS, new Problems())
                .root();
    }

    /** Without the fields that only tell of the revision itself. */
    public static ObjectNode content(AcceptedInput revision) {
        return whole(revision).remove(List.of("revision", "notes", REVISED_BY, RENUMBERED));
    }

    /** The content with a list of edits, if only an empty one, so that two revisions compare edit by edit. */
    public static ObjectNode listingEdits(AcceptedInput revision) {
        ObjectNode content = content(revision);
        content.putObject(PeakEditReader.FIELD)
                .set("edits", Json.MAPPER.valueToTree(revision.run().edits()));
        return content;
    }

    /** A digest of what gave a run its peaks. A file may be renamed. */
    static String recording(ObjectNode body) {
        ObjectNode file = Json.MAPPER.createObjectNode();
        body.path("file").properties().forEach(member -> file.set(member.getKey(), member.getValue()));
        return digest(body.path("peaks")) + digest(body.path("signals")) + digest(file.without("name"));
    }

    /** The same for the same content, whatever the order of the keys and the spelling of the numbers. */
    static String digest(JsonNode body) {
        Hasher hasher = Hashing.sha256().newHasher();
        feed(hasher, body);
        return hasher.hash().toString();
    }

    private static void feed(Hasher hasher, JsonNode value) {
        hasher.putInt(value.size()).putChar(value.getNodeType().name().charAt(0));
        if (value.isObject()) {
            value.properties().stream().sorted(Map.Entry.comparingByKey()).forEach(member -> {
                hasher.putInt(member.getKey().length()).putUnencodedChars(member.getKey());
                feed(hasher, member.getValue());
            });
        } else if (value.isArray()) {
            value.forEach(item -> feed(hasher, item));
        } else {
            String text =
                    value.isNumber() ? value.decimalValue().stripTrailingZeros().toString() : value.asText();
            hasher.putInt(text.length()).putUnencodedChars(text);
        }
    }
}
