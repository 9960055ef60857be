package io.eluate.web.console;

import io.eluate.run.Peak;
import io.eluate.run.Provenance;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.wording.MethodWording;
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
        return Links.ofRun("/run/plots", run) + "&lang="
                + method.words().language().code();
    }

    public String file() {
        return Links.ofRun("/run/file", run);
    }

    public String name(Peak peak) {
        return method.name(peak);
    }
}
