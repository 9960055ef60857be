package io.eluate.audit;

import io.eluate.intake.AcceptedInput;
import io.eluate.intake.AdmittedRevision;
import io.eluate.intake.RejectedInput;
import io.eluate.intake.RevisionBody;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the audit trail says of a revision of a run. */
public final class RunEntries {
    private RunEntries() {}

    /** One entry, and a second for the sample that the run was taken from, if it was. */
    public static List<AuditEntry> of(AdmittedRevision admitted, Actor sender, Instant at) {
        Run run = admitted.kept().run();
        AcceptedInput previous = admitted.previous();
        List<FieldChange> changes = previous == null ? List.of() : changes(previous, admitted.kept());
        int sentAs = admitted.sent().run().revision();
        var entry = new AuditEntry(
                at,
                action(run, previous == null ? null : previous.run()),
                sender,
                admitted.reason(),
                about(run, sampleOf(run)),
                AuditDetails.ofRun(
                        admitted.lacksReason() ? List.of(AuditDetails.AuditFlag.NO_REASON) : List.of(),
                        changes,
                        RejectedInput.sha256(admitted.kept().original()),
                        sentAs == run.revision() ? null : sentAs));
        String former = previous == null ? null : sampleOf(previous.run());
        return former == null || former.equals(sampleOf(run))
                ? List.of(entry)
                : List.of(
                        entry,
                        new AuditEntry(
                                at,
                                AuditAction.RUN_MOVED,
                                sender,
                                entry.reason(),
                                about(run, former),
                                entry.details()));
    }

    private static List<FieldChange> changes(AcceptedInput before, AcceptedInput after) {
        if (before.run().edits().equals(after.run().edits())) {
            return JsonChanges.between(RevisionBody.content(before), RevisionBody.content(after));
        }
        return Stream.concat(
                        PeakChanges.between(before.run(), after.run()).stream(),
                        JsonChanges.between(RevisionBody.listingEdits(before), RevisionBody.listingEdits(after))
                                .stream())
                .toList();
    }

    private static AuditAction action(Run run, @Nullable Run previous) {
        boolean wasExcluded = previous != null && previous.excluded() != null;
        if (wasExcluded != (run.excluded() != null)) {
            return wasExcluded ? AuditAction.RUN_RESTORED : AuditAction.RUN_EXCLUDED;
        }
        if (previous != null && !previous.edits().equals(run.edits())) {
            return run.manual() == null ? AuditAction.EDITS_REMOVED : AuditAction.PEAKS_EDITED;
        }
        return run.revision() == 1 ? AuditAction.RUN_RECEIVED : AuditAction.RUN_REVISED;
    }

    private static AuditEntry.About about(Run run, @Nullable String sample) {
        return new AuditEntry.About(
                run.line().instrument(), run.line().method(), sample, run.runId(), run.revision(), null);
    }

    private static @Nullable String sampleOf(Run run) {
        return run.purpose() instanceof Purpose.OfSample part ? part.sample() : null;
    }
}
