package io.eluate.web.console;

import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.fact.Problem;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.pipeline.RunSubmitter;
import io.eluate.pipeline.kafka.BrokerException;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import io.eluate.run.Subject;
import io.eluate.store.repository.LineStates;
import io.eluate.store.repository.RunRepository;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** Sends what an analyst entered to the runs topic, like any other run. */
@Singleton
final class RunSender {
    private static final Logger LOG = Logger.getLogger(RunSender.class);

    /** How long a form waits, so that the next page can already show the outcome. */
    private static final int LOOKS = 40;

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private final Intake intake;
    private final RunSubmitter submitter;
    private final RunRepository runs;
    private final LineStates lines;
    private final PageRequest request;

    RunSender(Intake intake, RunSubmitter submitter, RunRepository runs, LineStates lines, PageRequest request) {
        this.intake = intake;
        this.submitter = submitter;
        this.runs = runs;
        this.lines = lines;
        this.request = request;
    }

    /** What would be rejected is not sent. It goes back to the analyst in {@code form}, as does what the broker doesn't confirm. */
    Response send(byte[] bytes, Function<List<Problem>, TemplateInstance> form) {
        Function<List<Problem>, Response> backToForm =
                problems -> request.show(Response.Status.BAD_REQUEST, form.apply(problems));
        IntakeOutcome outcome = intake.read(bytes);
        if (!(outcome instanceof AcceptedInput received)) {
            return backToForm.apply(((RejectedInput) outcome).content().problems());
        }
        Run run = received.run();
        Optional<byte[]> stored = stored(run);
        boolean sending = stored.isEmpty();
        if (sending) {
            try {
                submitter.submit(List.of(bytes).iterator(), request.actor());
            } catch (BrokerException e) {
                LOG.warnf("A form's run was not confirmed: %s", e.getMessage());
                return request.unconfirmed(form.apply(List.of()));
            }
        }
        for (int look = 0; stored.isEmpty() && look < LOOKS; look++) {
            Uninterruptibles.sleepUninterruptibly(BETWEEN_LOOKS);
            stored = stored(run);
        }
        // An exclusion that a gateway's revision has overtaken is stored after it.
        if (stored.isEmpty() || (sending && run.excluded() != null && !Arrays.equals(stored.get(), bytes))) {
            return FormNotice.SENT.after("/");
        }
        if (!Arrays.equals(stored.get(), bytes)) {
            return backToForm.apply(request.problem("runId", "enter.taken"));
        }
        return FormNotice.STORED.after(
                run.purpose() instanceof Purpose.OfSample
                        ? Links.of(
                                run.line(),
                                Subject.Kind.SAMPLE,
                                lines.useAt(
                                        run.line(),
                                        run.subject(),
                                        run.position().at()))
                        : Links.run(run.line(), run.runId()));
    }

    private Optional<byte[]> stored(Run run) {
        return runs.original(run.line(), run.runId(), run.revision());
    }
}
