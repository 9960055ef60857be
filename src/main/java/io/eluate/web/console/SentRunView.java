package io.eluate.web.console;

import io.eluate.audit.AuditEntry;
import io.eluate.run.Run;
import io.eluate.store.audit.AuditTrail;
import org.jspecify.annotations.Nullable;

/**
 * A revision of a run, with the trail's entry on it.
 *
 * @param entry absent if it was stored before there was a trail
 */
public record SentRunView(RunView view, @Nullable AuditEntry entry) {
    static SentRunView of(RunView view, AuditTrail trail) {
        Run run = view.run();
        return new SentRunView(view, trail.ofRun(run.line(), run.runId()).get(run.revision()));
    }
}
