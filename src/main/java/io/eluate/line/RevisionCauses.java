package io.eluate.line;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.eluate.fact.Alert;
import io.eluate.fact.Calibration;
import io.eluate.fact.Check;
import io.eluate.fact.Content;
import io.eluate.fact.Rule;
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
    private static final int MOST = 20;

    private final ListMultimap<Subject, RunKey> bySubject = ArrayListMultimap.create();
    private final List<RunKey> others = new ArrayList<>();

    public RevisionCauses(List<Change> changes) {
        var ofSamples = new ArrayList<RunKey>();
        for (Change change : changes) {
            Run run = change.after();
            RunKey cause = RunKey.of(run);
            Subject subject = run.subject();
            bySubject.put(subject, cause);
            if (subject.kind() == Subject.Kind.SAMPLE) {
                ofSamples.add(cause);
            } else {
                // An alert may be about one run of a calibration or a test.
                bySubject.put(new Subject(Subject.Kind.RUN, run.runId()), cause);
                others.add(cause);
            }
        }
        others.addAll(ofSamples);
    }

    /** A fact that first appears with its subject's own runs needs no other explanation. */
    public List<RunKey> of(Content content, int revision) {
        return causes(subjectOf(content), revision == 1);
    }

    /** {@code sample} is the one that the withdrawn fact was about, if any. */
    public List<RunKey> ofWithdrawal(@Nullable String sample) {
        return causes(sample == null ? null : Subject.sample(sample), false);
    }

    private List<RunKey> causes(@Nullable Subject subject, boolean first) {
        List<RunKey> own = subject == null ? List.of() : bySubject.get(subject);
        List<RunKey> rest = first && !own.isEmpty() ? List.of() : others;
        return Stream.concat(own.stream(), rest.stream()).distinct().limit(MOST).toList();
    }

    /** A sample, a calibration, a test and a run may all have one name. */
    private static @Nullable Subject subjectOf(Content content) {
        String sample = content.sample();
        if (sample != null) {
            return Subject.sample(sample);
        }
        if (content instanceof Calibration calibration) {
            return new Subject(Subject.Kind.CALIBRATION, calibration.calibration());
        }
        if (content instanceof Check check) {
            return subjectOf(check.rule(), check.subject());
        }
        return content instanceof Alert alert ? subjectOf(alert.rule(), alert.subject()) : null;
    }

    private static Subject subjectOf(Rule rule, String name) {
        Subject.Kind kind = rule.judgesCalibration()
                ? Subject.Kind.CALIBRATION
                : rule.judgesColumn() ? Subject.Kind.TEST : Subject.Kind.RUN;
        return new Subject(kind, name);
    }
}
