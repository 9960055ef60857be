package io.eluate.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import io.eluate.fact.Fact;
import io.eluate.fact.Phrase;
import io.eluate.fact.Problem;
import io.eluate.fact.Rejection;
import io.eluate.fact.RunProblem;
import io.eluate.run.Purpose;
import io.eluate.run.Run;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used, as the fact that says why. Its problems get their messages when it is published. */
public record RejectedInput(Fact rejection) implements IntakeOutcome {
    private static final int LONGEST_TEXT = 64 * 1024;

    /** Whatever a rejected input says of itself. */
    record Names(
            @Nullable String runId,
            @Nullable String instrument,
            @Nullable String method,
            @Nullable String sample) {}

    static RejectedInput of(byte[] original, Names names, @Nullable String definition, List<Problem> problems) {
        boolean text =
                original.length <= LONGEST_TEXT && Utf8.isWellFormed(original) && !Bytes.contains(original, (byte) 0);
        var rejection = new Rejection(
                names.runId(),
                names.sample(),
                problems,
                sha256(original),
                text ? new String(original, UTF_8) : null,
                text ? null : Base64.getEncoder().encodeToString(original));
        return new RejectedInput(Fact.of(rejection, names.instrument(), names.method(), definition));
    }

    /** A valid run that the database will not take. */
    public static RejectedInput notStored(AcceptedInput accepted, String detail) {
        return of(accepted, Problem.WHOLE, RunProblem.NOT_STORED.with(detail));
    }

    /** A valid run that Eluate failed on. */
    public static RejectedInput failedOn(AcceptedInput accepted, String detail) {
        return of(accepted, Problem.WHOLE, RunProblem.FAILED_ON_RUN.with(detail));
    }

    /** A record whose bytes cannot be fetched. Its place identifies it, and its original is empty. */
    public static RejectedInput unreadableRecord(String topic, int partition, long offset) {
        Phrase phrase = RunProblem.UNREADABLE_RECORD.with(offset, partition, topic);
        String place = sha256((topic + "/" + partition + "/" + offset).getBytes(UTF_8));
        var rejection = new Rejection(null, null, List.of(new Problem(Problem.WHOLE, phrase)), place, "", null);
        return new RejectedInput(Fact.of(rejection, null, null, null));
    }

    static RejectedInput of(AcceptedInput accepted, String field, Phrase phrase) {
        Run run = accepted.run();
        String sample = run.purpose() instanceof Purpose.OfSample part ? part.sample() : null;
        var names = new Names(run.runId(), run.line().instrument(), run.line().method(), sample);
        var storable = new Problem(field, phrase.withTexts(SenderText::storable));
        return of(accepted.original(), names, null, List.of(storable));
    }

    public static String sha256(byte[] original) {
        return Hashing.sha256().hashBytes(original).toString();
    }

    public Rejection content() {
        return (Rejection) rejection.content();
    }
}
