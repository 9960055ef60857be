package io.eluate.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.instrumentfile.InstrumentFile;
import io.eluate.json.Json;
import java.time.OffsetDateTime;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run before it has an id and a revision.
 *
 * @param fields all but the measurements
 * @param ownTime the time as the file writes it, if that is the run's time
 */
record RunDraft(
        ExportedInjection injection,
        ObjectNode fields,
        OffsetDateTime acquiredAt,
        @Nullable String ownTime,
        SequenceEntry entry) {

    /** The volume that counts: the entry's, or else the file's. */
    @Nullable
    Double injectionUl() {
        return fields.has("injectionUl")
                ? (Double) fields.get("injectionUl").asDouble()
                : injection.header().injectionUl();
    }

    /** The run records what the analyst set aside for it. */
    RunDraft overruling(Set<Overrule> kinds) {
        ObjectNode marked = fields.deepCopy();
        kinds.stream()
                .sorted()
                .forEach(kind -> marked.withArrayProperty("overruled").add(kind.code()));
        return new RunDraft(injection, marked, acquiredAt, ownTime, entry);
    }

    /** All that the analyst's entry gave, on one line. */
    String summary() {
        return fields.properties().stream()
                .filter(field ->
                        !Set.of("instrument", "method", "operator", "covers").contains(field.getKey()))
                .map(field -> (Set.of("acquiredAt", "role").contains(field.getKey()) ? "" : field.getKey() + " ")
                        + (field.getValue().isTextual()
                                ? field.getValue().asText()
                                : new String(Json.bytes(field.getValue()), UTF_8).replace("\"", "")))
                .collect(Collectors.joining(", "));
    }

    /** The run as it is published. */
    byte[] run(String runId, int revision, @Nullable String reason) {
        ObjectNode run = Json.MAPPER.createObjectNode().put("runId", runId).put("revision", revision);
        run.setAll(fields.deepCopy());
        if (reason != null) {
            run.put(
                    "notes",
                    fields.has("notes") ? reason + ". " + fields.get("notes").asText() : reason);
        }
        byte[] content = injection.content();
        TableRow row = injection.row();
        if (content != null) {
            String name = injection.file().name() + (injection.file().isFolder() ? ".zip" : "");
            run.withObjectProperty("file").put("name", name).put("base64", content);
            InstrumentFile.Channel table = injection.asOverruled();
            if (table != null) {
                ArrayNode peaks = run.putArray("peaks");
                for (InstrumentFile.TablePeak peak : requireNonNull(table.peaks())) {
                    ObjectNode stated = Json.MAPPER.valueToTree(peak);
                    peaks.add(table.wavelengthNm() == null ? stated : stated.put("wavelengthNm", table.wavelengthNm()));
                }
            }
        } else if (row != null) {
            run.putPOJO("peaks", row.peaks());
            run.putObject("table").put("name", injection.file().name()).put("injection", row.number());
        }
        return Json.bytes(run);
    }
}
