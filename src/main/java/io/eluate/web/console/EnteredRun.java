package io.eluate.web.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import io.eluate.run.Role;
import java.util.stream.Stream;

/** A form's fields as a run-complete event. Numbers stay as they were typed: the intake reads and judges them. */
final class EnteredRun {
    private final Form form;
    private final ObjectNode run = Json.MAPPER.createObjectNode();

    EnteredRun(Form form, String analyst) {
        this.form = form;
        copy("instrument", "method");
        run.put("acquiredAt", form.value("at") + form.value("offset"))
                .put("operator", analyst)
                .put("notes", form.value("why"));
    }

    byte[] weighing() {
        copy("sample", "chocolateG", "fatG");
        return as(Role.TOTAL_FAT);
    }

    byte[] maintenance() {
        return as(Role.MAINTENANCE);
    }

    /** Named by its file and time, so that a form sent twice makes one run. */
    byte[] injection(String name, byte[] bytes) {
        run.put("runId", name + "@" + form.value("at"));
        copy("role", "sample", "calibration", "level", "deadTimeMin", "sampleMgPerMl", "cholestaneMgPerMl");
        if (form.has("milkFree")) {
            run.put("milkFree", true);
        }
        preparation();
        ObjectNode file = run.putObject("file").put("name", name).put("base64", bytes);
        Stream.of("use", "channel").filter(form::has).forEach(field -> file.put(field, form.value(field)));
        return Json.bytes(run);
    }

    /** With no step and no tick there is none, and the run is rejected: a dilution is never guessed. */
    private void preparation() {
        ArrayNode steps = run.arrayNode();
        for (int step = 1; step <= 2; step++) {
            if (form.has("taken" + step) || form.has("total" + step)) {
                boolean mass = form.value("by" + step).equals("mass");
                steps.addObject()
                        .put(mass ? "sampleG" : "aliquotMl", form.optional("taken" + step))
                        .put(mass ? "totalG" : "flaskMl", form.optional("total" + step));
            }
        }
        // Steps beside the tick contradict it.
        if (steps.isEmpty() == form.has("undiluted")) {
            run.set("preparation", steps);
        }
    }

    private byte[] as(Role role) {
        return Json.bytes(run.put("role", role.code()).put("runId", role.code() + "-" + form.value("ticket")));
    }

    private void copy(String... fields) {
        Stream.of(fields).filter(form::has).forEach(field -> run.put(field, form.value(field)));
    }
}
