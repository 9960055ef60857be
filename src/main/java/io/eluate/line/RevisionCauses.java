package io.eluate.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Content;
import io.eluate.json.Json;
import io.eluate.run.Change;
import io.eluate.run.Run;
import io.eluate.run.RunKey;
import io.eluate.run.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the runs that brought a revision. A batch is evaluated as a whole, so these are its runs on the fact's line,
 * the likeliest first: those of the fact's own subject, then calibrations and checks, then other samples'.
 */
public final class RevisionCauses {
    public static final String NONE = "[]";
    private static final int MOST = 20;

    private final ListMultimap<String, RunKey> bySubject = ArrayListMultimap.create();
    private final List<RunKey> others = new ArrayList<>();

    public RevisionCauses(List<Change> changes) {
        var ofSamples = new ArrayList<RunKey>();
        for (Change change : changes) {
            Run run = change.after();
            var cause = new RunKey(run.runId(), run.revision());
            bySubject.put(run.subject().name(), cause);
            if (run.subject().kind() == Subject.Kind.SAMPLE) {
                ofSamples.add(cause);
            } else {
                others.add(cause);
            }
        }
        others.addAll(ofSamples);
    }

    /** The sample, calibration, test or run that a fact is about. */
    public static @Nullable String subjectOf(Content content) {
        if (content.sample() != null) {
            return content.sample();
        }
        if (content instanceof Calibration calibration) {
            return calibration.calibration();
        }
        return content instanceof Check check
                ? check.subject()
                : content instanceof Alert alert ? alert.subject() : null;
    }

    /** As JSON. A fact that first appears with its subject's own runs needs no other explanation. */
    public String of(@Nullable String subject, int revision) {
        List<RunKey> own = subject == null ? List.of() : bySubject.get(subject);
        List<RunKey> rest = revision == 1 && !own.isEmpty() ? List.of() : others;
        List<RunKey> causes = Stream.concat(own.stream(), rest.stream())
                .distinct()
                .limit(MOST)
                .toList();
        return new String(Json.bytes(causes), UTF_8);
    }
}
