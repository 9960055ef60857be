package io.eluate.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.eluate.json.Json;
import io.eluate.run.Run;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A gateway never hears of the console's revisions, so both may give a run's next revision the same number. The later of the two is
 * then stored under the next free one, with the gateway's data and the console's exclusion and edits. Its body is rewritten to say so,
 * and the stored runs therefore give the same facts in any order.
 */
final class Renumbering {
    /**
     * A revision, with what its body says of its origin.
     *
     * @param sentAs the number that its sender gave it
     * @param sentDigest of what was sent, if that was renumbered
     */
    private record Known(
            AcceptedInput input,
            boolean fromConsole,
            int sentAs,
            @Nullable String sentDigest) {
        static Known of(AcceptedInput input) {
            JsonNode body = RevisionBody.whole(input);
            JsonNode mark = body.path(RevisionBody.RENUMBERED);
            return new Known(
                    input,
                    body.has(RevisionBody.REVISED_BY),
                    mark.path("from").asInt(input.run().revision()),
                    mark.path("digest").textValue());
        }

        int number() {
            return input.run().revision();
        }

        boolean isRenumbered() {
            return sentDigest != null;
        }
    }

    private final Intake intake;
    private final Known arrival;
    private final String digest;
    private final List<Known> known;

    /** @param revisions all of the run's, lowest first. One of them has the arrival's number and other content. */
    Renumbering(AcceptedInput arrival, Collection<AcceptedInput> revisions, Intake intake) {
        this.intake = intake;
        this.arrival = Known.of(arrival);
        this.digest = RevisionBody.digest(RevisionBody.whole(arrival));
        this.known = revisions.stream().map(Known::of).toList();
    }

    /** Whether it is already stored, under another number. */
    boolean isRepeat() {
        return known.stream().anyMatch(revision -> digest.equals(revision.sentDigest()));
    }

    /** Empty where the number was taken from the same side, and the first received stands. */
    Optional<AcceptedInput> renumbered() {
        if (latest().number() == Integer.MAX_VALUE) {
            return Optional.empty();
        }
        return arrival.fromConsole() ? exclusionOfTheLatest() : afterTheConsoles();
    }

    private Optional<AcceptedInput> afterTheConsoles() {
        if (known.stream().anyMatch(revision -> !revision.fromConsole() && revision.sentAs() >= arrival.number())) {
            return Optional.empty();
        }
        Run run = arrival.input().run();
        String excluded = run.excluded() != null ? run.excluded() : standingExclusion();
        AcceptedInput corrected = withStandingEdits().orElse(arrival.input());
        return Optional.of(next(RevisionBody.whole(corrected), corrected.run(), excluded));
    }

    /**
     * Edits hold only for the recording that they were made on, and only while the run can be read with them. Where they are left
     * behind, the trail and the reviewer's concerns say so.
     */
    private Optional<AcceptedInput> withStandingEdits() {
        if (arrival.input().run().manual() != null || !wasEditedInConsole()) {
            return Optional.empty();
        }
        ObjectNode edited = RevisionBody.whole(latest().input());
        ObjectNode body = RevisionBody.whole(arrival.input());
        if (!RevisionBody.recording(edited).equals(RevisionBody.recording(body))) {
            return Optional.empty();
        }
        body.set(PeakEditReader.FIELD, edited.get(PeakEditReader.FIELD));
        return intake.read(Json.bytes(body)) instanceof AcceptedInput read ? Optional.of(read) : Optional.empty();
    }

    /** Whether the latest revision has edits that began in the console. A sender's own are for it to take back. */
    private boolean wasEditedInConsole() {
        if (latest().input().run().manual() == null) {
            return false;
        }
        String edits = statedEdits(latest());
        return known.stream()
                .filter(revision -> statedEdits(revision).equals(edits))
                .findFirst()
                .orElseThrow()
                .fromConsole();
    }

    private static String statedEdits(Known revision) {
        return RevisionBody.digest(RevisionBody.whole(revision.input()).path(PeakEditReader.FIELD));
    }

    /** The console's last, unless it has been lifted there, or by a sender that had seen it. */
    private @Nullable String standingExclusion() {
        return Lists.reverse(known).stream()
                .filter(revision -> revision.fromConsole() || !revision.isRenumbered())
                .findFirst()
                .filter(Known::fromConsole)
                .map(revision -> revision.input().run().excluded())
                .orElse(null);
    }

    /** A run is never let back in on the strength of a revision that the analyst has not seen. */
    private Optional<AcceptedInput> exclusionOfTheLatest() {
        String excluded = arrival.input().run().excluded();
        boolean crossed =
                known.stream().noneMatch(revision -> revision.fromConsole() && revision.number() >= arrival.number());
        boolean nothingElse = known.stream()
                .anyMatch(base ->
                        base.number() == arrival.number() - 1 && data(base).equals(data(arrival)));
        if (excluded == null || !crossed || !nothingElse) {
            return Optional.empty();
        }
        AcceptedInput latest = latest().input();
        ObjectNode body =
                RevisionBody.content(latest).put("notes", arrival.input().run().notes());
        body.set(RevisionBody.REVISED_BY, RevisionBody.whole(arrival.input()).get(RevisionBody.REVISED_BY));
        return Optional.of(next(body, latest.run(), excluded));
    }

    private static String data(Known revision) {
        return RevisionBody.digest(RevisionBody.content(revision.input()).without("excluded"));
    }

    private AcceptedInput next(ObjectNode body, Run run, @Nullable String excluded) {
        int number = latest().number() + 1;
        body.put("revision", number)
                .putObject(RevisionBody.RENUMBERED)
                .put("from", arrival.number())
                .put("digest", digest);
        if (excluded != null) {
            body.put("excluded", excluded);
        }
        return new AcceptedInput(
                run.asRevision(number, excluded, arrival.input().run().notes()), Json.bytes(body));
    }

    private Known latest() {
        return known.get(known.size() - 1);
    }
}
