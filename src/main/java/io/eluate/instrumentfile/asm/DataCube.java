package io.eluate.instrumentfile.asm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.eluate.fact.FileProblem;
import io.eluate.fact.ProblemPart;
import io.eluate.instrumentfile.Resampler;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.signal.Trace;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data cube, of which the first measure is read against the one dimension. */
record DataCube(JsonNode node) {
    /** Not a spectrum over time, nor the pump's or the oven's log. */
    boolean isDetectorSignal() {
        return structure("dimensions").size() <= 1
                && !first("measures").path("concept").asText().matches(".*(pressure|temperature|flow rate).*");
    }

    @Nullable
    String label() {
        String label = AsmValues.text(node.path("label"));
        return label != null ? label : AsmValues.text(first("measures").path("concept"));
    }

    @Nullable
    Trace trace() throws UnreadableFileException {
        double[] values = column("measures", 1);
        // A detector may start late or stop early. A null between readings is rejected further on.
        int from = 0;
        int to = values.length;
        while (from < to && Double.isNaN(values[from])) {
            from++;
        }
        while (from < to && Double.isNaN(values[to - 1])) {
            to--;
        }
        if (to - from < 2) {
            return null;
        }
        double perMinute = AsmValues.requirePerMinute(first("dimensions"), ProblemPart.SIGNAL_TIMES.with());
        double[] times = times(values.length);
        if (times.length != values.length) {
            throw new UnreadableFileException(FileProblem.UNEQUAL_CUBE_LENGTHS, values.length, times.length);
        }
        return Resampler.even(
                Arrays.stream(times, from, to).map(time -> time / perMinute).toArray(),
                Arrays.copyOfRange(values, from, to),
                AsmValues.unit(first("measures")));
    }

    /** Listed, or given by a start and an increment. */
    private double[] times(int count) throws UnreadableFileException {
        JsonNode rule = node.path("data").path("dimensions").path(0);
        if (!rule.isObject()) {
            return column("dimensions", 0);
        }
        if (!rule.path("type").asText("linear").equals("linear")
                || rule.path("length").asInt(count) != count) {
            throw new UnreadableFileException(FileProblem.NO_LINEAR_TIMES, count);
        }
        double start = rule.path("start").asDouble(1);
        double increment = rule.path("incr").asDouble(1);
        double[] times = new double[count];
        Arrays.setAll(times, i -> start + i * increment);
        return times;
    }

    /** Data come as a list for each component, or as a list of points. */
    private double[] column(String part, int placeInPoint) {
        JsonNode data = node.path("data");
        if (!data.path("points").isArray()) {
            JsonNode lists = data.path(part);
            return BoundedJson.numbers(lists.isArray() ? lists.path(0) : lists);
        }
        return data.path("points")
                .valueStream()
                .map(BoundedJson::numbers)
                .mapToDouble(point -> placeInPoint < point.length ? point[placeInPoint] : Double.NaN)
                .toArray();
    }

    private List<JsonNode> structure(String part) {
        return BoundedJson.items(node.path("cube-structure").path(part));
    }

    private JsonNode first(String part) {
        return structure(part).stream().findFirst().orElse(MissingNode.getInstance());
    }
}
