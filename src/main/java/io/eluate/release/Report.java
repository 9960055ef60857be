package io.eluate.release;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.audit.Actor;
import io.eluate.audit.FieldChange;
import io.eluate.audit.Via;
import io.eluate.fact.FactType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A report in one of its states. Each change of state is a new revision, and earlier ones are kept.
 *
 * @param number the running number, from its release on; likewise {@code pdf}
 * @param concerns as they stood at its submission, and from its release on as the reviewer answered them
 * @param doubts what had changed when it went in doubt
 * @param history each state that it has been in, oldest first
 */
@JsonPropertyOrder({"type", "id", "revision", "state", "number", "results"})
public record Report(
        String id,
        int revision,
        ReportState state,
        @Nullable Long number,
        @JsonUnwrapped Submission submission,
        List<Concern> concerns,
        @Nullable Pdf pdf,
        @Nullable String replacedBy,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<FieldChange> doubts,

        List<Step> history) {

    public record Pdf(String sha256, boolean sealed) {}

    /** Who brought the report into a state, and when. Eluate itself has no {@code user}. */
    public record Step(
            ReportState state,
            Instant at,
            @Nullable String user,
            Via via,
            boolean authenticated,
            @Nullable String comment) {
        public static Step of(ReportState state, Instant at, Actor actor, @Nullable String comment) {
            return new Step(
                    state,
                    at.truncatedTo(ChronoUnit.MICROS),
                    actor.user(),
                    actor.via(),
                    actor.authenticated(),
                    comment);
        }

        public Actor actor() {
            return new Actor(user, via, authenticated);
        }
    }

    public static Report submitted(
            String id, Submission submission, List<Concern> concerns, Actor analyst, Instant at) {
        Step step = Step.of(ReportState.SUBMITTED, at, analyst, submission.reason());
        return new Report(id, 1, step.state(), null, submission, concerns, null, null, List.of(), List.of(step));
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public FactType type() {
        return FactType.REPORT;
    }

    /** The ids of its results. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public List<String> results() {
        return submission.contents().stream().map(ReportedResult::id).toList();
    }

    public Step submitter() {
        return history.get(0);
    }

    public Optional<Step> release() {
        return history.stream()
                .filter(step -> step.state() == ReportState.RELEASED)
                .findFirst();
    }

    public Step lastStep() {
        return history.get(history.size() - 1);
    }

    /** With the concerns of this moment, for a reader. It is no new revision. */
    public Report concerning(List<Concern> now) {
        return new Report(id, revision, state, number, submission, now, pdf, replacedBy, doubts, history);
    }

    /** As it is printed, before its PDF is there. */
    public Report released(long given, Step step) {
        return new Report(id, revision + 1, step.state(), given, submission, concerns, null, null, doubts, after(step));
    }

    public Report printedAs(Pdf printed) {
        return new Report(id, revision, state, number, submission, concerns, printed, replacedBy, doubts, history);
    }

    /** Returned or withdrawn. */
    public Report takenBack(Step step) {
        return next(step, replacedBy, doubts);
    }

    public Report inDoubt(List<FieldChange> changes, Instant at) {
        return next(Step.of(ReportState.IN_DOUBT, at, Actor.SERVICE, null), replacedBy, changes);
    }

    public Report replacedWith(Report amended) {
        Step release = amended.lastStep();
        return next(
                Step.of(ReportState.REPLACED, release.at(), release.actor(), amended.submission.reason()),
                amended.id,
                doubts);
    }

    private Report next(Step step, @Nullable String successor, List<FieldChange> changes) {
        return new Report(
                id, revision + 1, step.state(), number, submission, concerns, pdf, successor, changes, after(step));
    }

    private List<Step> after(Step step) {
        return Stream.concat(history.stream(), Stream.of(step)).toList();
    }
}
