package io.eluate.gateway;

import com.google.common.collect.Sets;
import io.eluate.fact.Problem;
import io.eluate.intake.Intake;
import io.eluate.intake.Refused;
import io.eluate.json.Json;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a draft its id and revision, checks it as the service will, and sends it unless it has been sent. */
public final class Dispatcher {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final int LONGEST_STEM = 100;
    private static final int PROBLEMS_SHOWN = 5;
    private static final long LONGEST_PAUSE_MS = 10_000;

    private final Intake intake;
    private final Journal journal;
    private final Outlet outlet;
    private final Listener listener;
    private final Set<String> toRepeat = new HashSet<>();

    /** With {@code again} it repeats what has been delivered, for a service that has lost it. */
    public Dispatcher(Intake intake, Journal journal, Outlet outlet, Listener listener, boolean again) {
        this.intake = intake;
        this.journal = journal;
        this.outlet = outlet;
        this.listener = listener;
        if (again) {
            journal.issues().forEach(issue -> toRepeat.add(issue.runId()));
        }
    }

    /** Whether these very measurements have reached the service. */
    boolean hasDelivered(ExportedInjection injection) {
        return journal.issues().stream()
                .anyMatch(issue -> isDelivered(issue)
                        && issue.source().place().equals(injection.place())
                        && issue.source().fileDigest().equals(injection.fileDigest()));
    }

    /** Files whose runs were given a revision that the broker never confirmed. */
    List<String> unconfirmed() {
        return journal.issues().stream()
                .filter(issue -> issue.deliveredTo() == null)
                .map(issue -> issue.source().file())
                .toList();
    }

    /**
     * Returns whether a run was sent.
     *
     * @param present whether a file of that name is in the folder
     */
    boolean dispatch(Draft draft, Predicate<String> present) throws Unusable, InterruptedException {
        var source = Issue.Source.of(draft);
        Issue last = journal.issues().stream()
                .filter(issue -> issue.source().isSameInjection(source))
                .findFirst()
                .orElse(null);
        if (last == null) {
            send(draft, source, newId(draft), 1, null);
            return true;
        }
        if (!last.source().file().equals(source.file())
                && yields(source, last.source(), present.test(last.source().file()))) {
            listener.remark("%s: is the same injection as %s, which counts"
                    .formatted(draft.injection().title(), last.source().file()));
            return false;
        }
        String change = change(last.source(), source);
        if (change.isEmpty() && isDelivered(last)) {
            if (!Arrays.equals(Json.bytes(source), Json.bytes(last.source()))) {
                journal.record(last.with(source, last.deliveredTo()));
            }
            return false;
        }
        if (Json.digestOf(draft.run(last.runId(), last.revision(), last.reason()))
                .equals(last.bodyDigest())) {
            send(draft, source, last.runId(), last.revision(), last.reason());
        } else {
            send(
                    draft,
                    source,
                    last.runId(),
                    last.revision() + 1,
                    change.isEmpty() ? "Sent again from " + source.file() : change);
        }
        return true;
    }

    private boolean isDelivered(Issue issue) {
        return outlet.destination().equals(issue.deliveredTo()) && !toRepeat.contains(issue.runId());
    }

    /** Of two files of one injection the newer counts. Two runs would pass for two determinations that agree. */
    private static boolean yields(Issue.Source file, Issue.Source sent, boolean bothPresent) throws Unusable {
        if (file.fileDigest().equals(sent.fileDigest())) {
            return bothPresent;
        }
        if (bothPresent && !Objects.equals(file.sampleName(), sent.sampleName())) {
            throw new Unusable(
                    ("has the time of %s but another sample name. If it is another injection, write its time under 'acquired'"
                                    + " in the sequence sheet; if a correction, take the older file away")
                            .formatted(sent.file()));
        }
        return file.modified() <= sent.modified();
    }

    private static String change(Issue.Source before, Issue.Source after) {
        var changes = new ArrayList<String>();
        if (!before.digest().equals(after.digest())) {
            changes.add("Exported again as " + after.file());
        }
        for (String field : new TreeSet<>(
                Sets.union(before.fields().keySet(), after.fields().keySet()))) {
            String was = before.fields().getOrDefault(field, "none");
            String is = after.fields().getOrDefault(field, "none");
            if (!was.equals(is)) {
                changes.add("%s changed from %s to %s".formatted(field, was, is));
            }
        }
        return String.join("; ", changes);
    }

    /** With the time in it, a reused file name makes another run even if the journal has been lost. */
    private String newId(Draft draft) {
        ExportedInjection injection = draft.injection();
        SequenceTable.Line row = injection.row();
        String stem = injection.content() == null && row == null
                ? draft.fields().path("role").asText()
                : injection.file().stem();
        String id = stem.codePoints()
                        .filter(letter -> !Character.isISOControl(letter))
                        .limit(LONGEST_STEM)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                        .strip()
                + (row == null ? "" : "-" + row.number())
                + "@" + STAMP.format(draft.acquiredAt());
        return journal.has(id)
                ? id + "-"
                        + Json.digest(List.of(injection.place(), injection.fileDigest()))
                                .substring(0, 8)
                : id;
    }

    private void send(Draft draft, Issue.Source source, String runId, int revision, @Nullable String reason)
            throws Unusable, InterruptedException {
        byte[] run = draft.run(runId, revision, reason);
        if (intake.read(run) instanceof Refused refused) {
            List<Problem> problems = refused.content().problems();
            throw new Unusable("Eluate would reject the run made with " + draft.origin() + ": "
                    + problems.stream()
                            .limit(PROBLEMS_SHOWN)
                            .map(problem -> problem.field() + " " + problem.message())
                            .collect(Collectors.joining("; "))
                    + (problems.size() > PROBLEMS_SHOWN
                            ? "; and " + (problems.size() - PROBLEMS_SHOWN) + " more"
                            : ""));
        }
        // The revision is spent before it leaves, so that no crash can give its number to other content.
        var issue = new Issue(runId, revision, reason, Json.digestOf(run), source, null);
        journal.record(issue);
        deliver(run);
        journal.record(issue.with(source, outlet.destination()));
        toRepeat.remove(runId);
        listener.sent(new Listener.Sent(draft.injection().title(), runId, revision, draft.summary(), reason), run);
    }

    private void deliver(byte[] run) throws Unusable, InterruptedException {
        for (long pause = 0; ; pause = Math.min(2 * pause + 500, LONGEST_PAUSE_MS)) {
            Thread.sleep(pause);
            try {
                outlet.send(run);
                if (pause > 0) {
                    listener.remark(outlet.destination() + " answers again");
                }
                return;
            } catch (IOException e) {
                if (pause == 0) {
                    listener.remark("waiting for %s: %s".formatted(outlet.destination(), e.getMessage()));
                }
            }
        }
    }
}
