package io.eluate.testing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.eluate.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;

/** Control samples for a {@link Bench}. */
public final class Controls {
    private Controls() {}

    /** Their mean is 30, and their standard deviation √(10 / 5). */
    public static double[] around30() {
        return new double[] {29, 30, 31, 30, 32, 28};
    }

    /**
     * One control of the material for each value, with two injections that both read it.
     *
     * @param fields more of each run, as JSON, such as its {@code certified}
     */
    @CanIgnoreReturnValue
    public static List<ObjectNode> add(Bench bench, String material, String analyte, String fields, double... values) {
        ObjectNode more = Json.read(fields.replace('\'', '"').getBytes(StandardCharsets.UTF_8), ObjectNode.class);
        var runs = new ArrayList<ObjectNode>();
        for (double value : values) {
            runs.addAll(bench.determine("QC-" + bench.runs().size(), analyte, value, value));
        }
        runs.forEach(run -> run.put("role", "control").put("material", material).setAll(more));
        return runs;
    }

    /** To start at this time, a minute apart. */
    public static void move(List<ObjectNode> runs, String start) {
        for (int i = 0; i < runs.size(); i++) {
            runs.get(i)
                    .put(
                            "acquiredAt",
                            OffsetDateTime.parse(start).plusMinutes(i).toString());
        }
    }
}
