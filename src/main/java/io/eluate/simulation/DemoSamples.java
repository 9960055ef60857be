package io.eluate.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.eluate.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The samples that the demonstration issues reports on. */
public final class DemoSamples {
    /** A pear juice that came in as an orange juice, and so is out of specification. */
    public static final String MISLABELLED = "S1-0003";

    private static final String INSTRUMENT = "hplc-1";
    private static final String PRODUCT = "Orange juice";

    private DemoSamples() {}

    /** Puts the specification into a folder, and returns that. A file that is there may have been edited, and stays. */
    public static Path specifications(Path folder) throws IOException {
        return SimulatedLaboratory.copyUnlessThere("demo-orange-juice.yaml", folder);
    }

    static SimulatedRun labelled(SimulatedRun run) {
        ObjectNode body = body(run);
        if (!body.path("sample").asText().equals(MISLABELLED)) {
            return run;
        }
        body.withObjectProperty("labels").put("product", PRODUCT);
        return new SimulatedRun(run.instrument(), run.sentAt(), new String(Json.bytes(body), UTF_8));
    }

    /** The true orange juices that were tested for sugars with no run corrected, in order. */
    public static List<String> orangeJuices(List<SimulatedRun> runs) {
        List<ObjectNode> juices = runs.stream()
                .filter(run -> run.instrument().equals(INSTRUMENT))
                .map(DemoSamples::body)
                .filter(run -> run.path("role").asText().equals("sample")
                        && run.at("/labels/product").asText().equals(PRODUCT))
                .toList();
        return juices.stream()
                .map(run -> run.path("sample").asText())
                .distinct()
                .filter(sample -> !sample.equals(MISLABELLED)
                        && juices.stream()
                                .noneMatch(run -> run.path("sample").asText().equals(sample)
                                        && run.path("revision").asInt() > 1))
                .toList();
    }

    /** The sample's runs again, with an aliquot that is found to have been smaller. */
    public static List<SimulatedRun> lateCorrection(List<SimulatedRun> runs, String sample) {
        return runs.stream()
                .filter(run -> body(run).path("sample").asText().equals(sample))
                .map(run -> {
                    ObjectNode body =
                            body(run).put("revision", 2).put("notes", "The pipette was found to deliver 4.9 mL, not 5");
                    ((ObjectNode) body.at("/preparation/0")).put("aliquotMl", 4.9);
                    return new SimulatedRun(run.instrument(), run.sentAt(), new String(Json.bytes(body), UTF_8));
                })
                .toList();
    }

    private static ObjectNode body(SimulatedRun run) {
        return Json.read(run.bytes(), ObjectNode.class);
    }
}
