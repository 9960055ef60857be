package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.fact.Problem;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Run;
import io.eluate.wording.ProblemWording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;

/** Simulated signals and files for a {@link Bench}'s runs. */
public final class Traces {
    private static final double STEP_MIN = 0.01;
    private static final double SIGMA_MIN = 0.06;

    private Traces() {}

    /** Forty minutes with a little noise, and a Gaussian for each pair of time and area. */
    public static ObjectNode signal(double... timesAndAreas) {
        ObjectNode signal = Json.MAPPER.createObjectNode().put("startMin", 0).put("stepMin", STEP_MIN);
        ArrayNode values = signal.putArray("values");
        var noise = new Random(1);
        for (int i = 0; i < 4000; i++) {
            double value = 0.0005 * noise.nextGaussian();
            for (int peak = 0; peak < timesAndAreas.length; peak += 2) {
                double z = (i * STEP_MIN - timesAndAreas[peak]) / SIGMA_MIN;
                value += timesAndAreas[peak + 1] / (60 * SIGMA_MIN * Math.sqrt(2 * Math.PI)) * Math.exp(-z * z / 2);
            }
            values.add(Math.rint(value * 1e5) / 1e5);
        }
        return signal;
    }

    /** Cut off at 60 % of its highest point. */
    static ObjectNode clipped(ObjectNode signal) {
        var values = (ArrayNode) signal.get("values");
        double top =
                0.6 * values.valueStream().mapToDouble(JsonNode::asDouble).max().orElseThrow();
        for (int i = 0; i < values.size(); i++) {
            values.set(i, Math.min(top, values.get(i).asDouble()));
        }
        return signal;
    }

    /** Puts signals in place of the run's peaks. */
    public static ObjectNode record(ObjectNode run, ObjectNode... signals) {
        run.remove("peaks");
        run.putArray("signals").addAll(List.of(signals));
        return run;
    }

    /** Puts a file in place of the run's peaks, and gives the {@code file} object. */
    static ObjectNode attach(ObjectNode run, String name, byte[] bytes) {
        run.remove("peaks");
        return run.putObject("file")
                .put("name", name)
                .put("base64", Base64.getMimeEncoder().encodeToString(bytes));
    }

    /** Gives the run these edits by hand, which are written with single quotes. */
    public static ObjectNode edit(ObjectNode run, String... edits) {
        String field = Inputs.json("{'reason':'a poor baseline','edits':[" + String.join(",", edits) + "]}");
        return run.set("manualIntegration", Json.read(field.getBytes(UTF_8), ObjectNode.class));
    }

    public static Run accepted(ObjectNode run) {
        return Inputs.received(run.toString()).run();
    }

    static List<Problem> problems(ObjectNode run) {
        return ProblemWording.ENGLISH.worded(
                Inputs.rejected(run.toString()).content().problems());
    }

    static MethodCatalog settings(Path folder, String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.yaml"), yaml);
        return MethodCatalog.load(null, file.toString());
    }
}
