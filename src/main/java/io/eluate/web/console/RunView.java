package io.eluate.web.console;

import static java.util.stream.Collectors.joining;

import io.eluate.run.AreaSpan;
import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run as the pages show it. */
public record RunView(Run run, MethodWording method) {
    public String preparation() {
        return method.words().preparation(run.purpose());
    }

    public String source() {
        Provenance from = run.provenance();
        return from == null ? method.words().say("run.stated") : method.words().of(from.source());
    }

    /** The page of what it is a part of. */
    public @Nullable String whole() {
        Subject subject = run.subject();
        return switch (subject.kind()) {
            case SAMPLE, CALIBRATION -> Links.useAt(run.line(), subject, run.acquiredAt());
            case TEST, RUN -> null;
        };
    }

    public List<String> standards() {
        return run.standards().stream().map(method.words()::lot).toList();
    }

    public String overruled() {
        return String.join(", ", run.acquisition().overruled());
    }

    public String unread() {
        return String.join(", ", run.unread());
    }

    public String plots() {
        return inLanguage("/run/plots");
    }

    public String file() {
        return Links.ofRun("/run/file", run);
    }

    public String name(Peak peak) {
        return method.name(peak);
    }

    /** Why its area could be well off, and how far. */
    public @Nullable String doubt(Peak peak) {
        if (!peak.isDoubted()) {
            return null;
        }
        Phrases words = method.words();
        AreaSpan span = peak.defensibleAreas();
        return words.fill(
                "run.doubt",
                peak.doubts().stream().map(words::of).collect(joining("; ")),
                words.figure(span.least()),
                words.figure(span.most()));
    }

    public boolean hasOwnAreas() {
        return run.areaScale().source() == Provenance.Source.ELUATE;
    }

    public long nextRevision() {
        return run.revision() + 1L;
    }

    public String editor() {
        return Links.to("/run/integration", Links.of(run.line()).with("runId", run.runId()));
    }

    public String editorPeaks() {
        return inLanguage("/run/integration/peaks");
    }

    public String editorPreview() {
        return inLanguage("/run/integration/preview");
    }

    private String inLanguage(String path) {
        return Links.ofRun(path, run) + "&lang=" + method.words().language().code();
    }
}
