package io.eluate.gateway;

import io.eluate.fact.Problem;
import io.eluate.intake.Intake;
import io.eluate.intake.RejectedInput;
import io.eluate.json.Json;
import io.eluate.wording.ProblemWording;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a revision as the service will, logs it, and delivers it however long that takes. */
final class RunSender {
    private static final int PROBLEMS_SHOWN = 5;
    private static final long LONGEST_PAUSE_MS = 10_000;

    private final Intake intake;
    private final SentLog sentLog;
    private final Destination destination;
    private final GatewayListener listener;
    private final Set<String> toRepeat = new HashSet<>();

    /** @param repeatAll whether what was delivered before counts as not delivered */
    RunSender(Intake intake, SentLog sentLog, Destination destination, GatewayListener listener, boolean repeatAll) {
        this.intake = intake;
        this.sentLog = sentLog;
        this.destination = destination;
        this.listener = listener;
        if (repeatAll) {
            sentLog.sentRevisions().forEach(sentRevision -> toRepeat.add(sentRevision.runId()));
        }
    }

    boolean isDelivered(SentRevision sentRevision) {
        return destination.address().equals(sentRevision.deliveredTo()) && !toRepeat.contains(sentRevision.runId());
    }

    void send(
            RunDraft draft,
            SentRevision.Source source,
            String runId,
            int revision,
            @Nullable String reason,
            boolean abridged)
            throws UnusableInputException, InterruptedException {
        byte[] run = draft.run(runId, revision, reason);
        if (intake.read(run) instanceof RejectedInput rejected) {
            List<Problem> problems = rejected.content().problems();
            throw new UnusableInputException(
                    "Eluate would reject the run made with " + draft.entry().origin() + ": "
                            + problems.stream()
                                    .limit(PROBLEMS_SHOWN)
                                    .map(problem -> problem.field() + " " + ProblemWording.ENGLISH.message(problem))
                                    .collect(Collectors.joining("; "))
                            + (problems.size() > PROBLEMS_SHOWN
                                    ? "; and " + (problems.size() - PROBLEMS_SHOWN) + " more"
                                    : ""));
        }
        // The revision is spent before it leaves, so that no crash can give its number to other content.
        var sentRevision = new SentRevision(runId, revision, reason, Json.digestOf(run), source, null, abridged);
        sentLog.record(sentRevision);
        deliver(run);
        sentLog.record(sentRevision.with(source, destination.address(), abridged));
        toRepeat.remove(runId);
        listener.sent(
                new GatewayListener.Sent(draft.injection().title(), runId, revision, draft.summary(), reason), run);
    }

    private void deliver(byte[] run) throws UnusableInputException, InterruptedException {
        for (long pause = 0; ; pause = Math.min(2 * pause + 500, LONGEST_PAUSE_MS)) {
            Thread.sleep(pause);
            try {
                destination.send(run);
                if (pause > 0) {
                    listener.remark(destination.address() + " answers again");
                }
                return;
            } catch (IOException e) {
                if (pause == 0) {
                    listener.remark("waiting for %s: %s".formatted(destination.address(), e.getMessage()));
                }
            }
        }
    }
}
