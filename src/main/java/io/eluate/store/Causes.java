package io.eluate.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.json.Json;
import io.eluate.run.Change;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.store.History.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the runs that brought a revision. A batch is evaluated as a whole, so these are its runs on the fact's line,
 * the likeliest first: the sample's own, then calibrations and checks, then other samples'.
 */
final class Causes {
    static final String NONE = "[]";
    private static final int MOST = 20;

    private final ListMultimap<String, Cause> bySample = ArrayListMultimap.create();
    private final List<Cause> others = new ArrayList<>();

    Causes(List<Change> changes) {
        var ofSamples = new ArrayList<Cause>();
        for (Change change : changes) {
            Run run = change.after();
            var cause = new Cause(run.runId(), run.revision());
            if (run.purpose() instanceof Purpose.OfSample part) {
                bySample.put(part.sample(), cause);
                ofSamples.add(cause);
            } else {
                others.add(cause);
            }
        }
        others.addAll(ofSamples);
    }

    /** As JSON. A sample's fact that first appears with its own runs needs no other explanation. */
    String of(@Nullable String sample, int revision) {
        List<Cause> own = sample == null ? List.of() : bySample.get(sample);
        List<Cause> rest = revision == 1 && !own.isEmpty() ? List.of() : others;
        List<Cause> causes = Stream.concat(own.stream(), rest.stream())
                .distinct()
                .limit(MOST)
                .toList();
        return new String(Json.bytes(causes), UTF_8);
    }
}
