package io.eluate.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.eluate.fact.Flag;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.fact.ResultEvidence.Edition;
import io.eluate.report.ReportContent.Change;
import io.eluate.report.ReportContent.Notice;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a revision of a result differs from the last final one, and why. Only a lastFinal report replaces anything. */
final class RevisionNotice {
    private final ResultEvidence evidence;
    private final Edition now;
    private final MethodWording method;
    private final Phrases words;

    RevisionNotice(ResultEvidence evidence, MethodWording method) {
        this.evidence = evidence;
        this.now = evidence.edition();
        this.method = method;
        this.words = method.words();
    }

    /** It is set against the last revision that was final, however many unfinished ones came between. */
    @Nullable
    Notice notice() {
        List<Edition> earlier = evidence.earlier();
        if (earlier.isEmpty()) {
            return null;
        }
        Edition lastFinal = Lists.reverse(earlier).stream()
                .filter(Edition::wasFinal)
                .findFirst()
                .orElse(null);
        if (lastFinal == null) {
            return new Notice(
                    sentence("earlier.draft", earlier.get(earlier.size() - 1)) + recomputations(List.of()),
                    List.of(),
                    List.of());
        }
        List<Edition> between = earlier.subList(earlier.indexOf(lastFinal) + 1, earlier.size());
        return new Notice(
                sentence(now.wasFinal() ? "earlier" : "earlier.void", lastFinal)
                        + (between.isEmpty() ? "" : " " + words.say("earlier.between"))
                        + recomputations(between),
                changes(lastFinal.result()),
                Stream.concat(between.stream(), Stream.of(now))
                        .flatMap(edition -> edition.causes().stream())
                        .filter(this::bearsOnIt)
                        .map(this::cause)
                        .distinct()
                        .toList());
    }

    private String sentence(String key, Edition earlier) {
        return words.fill(key, earlier.fact().revision(), words.moment(earlier.issuedAt()));
    }

    /** A sentence for each that brought this revision, or one of those in between. */
    private String recomputations(List<Edition> between) {
        return Stream.concat(between.stream(), Stream.of(now))
                .flatMap(edition -> Stream.ofNullable(edition.recomputation()))
                .map(it -> " " + words.fill("recomputed", words.moment(it.at()), it.analyst(), it.reason()))
                .collect(joining());
    }

    private List<Change> changes(Result before) {
        if (evidence.withdrawn()) {
            return List.of();
        }
        Result after = now.result();
        var changes = new ArrayList<Change>();
        Stream.concat(after.analytes().stream(), before.analytes().stream())
                .map(ResultEntry::analyte)
                .distinct()
                .forEach(analyte -> {
                    // The old number of an entry that has none now would be the only one in sight.
                    boolean open = after.entry(analyte)
                            .filter(entry -> !entry.status().isFinal())
                            .isPresent();
                    changes.add(new Change(
                            method.name(analyte),
                            before.entry(analyte)
                                    .map(entry -> open ? words.say("final") : text(entry, after))
                                    .orElse("—"),
                            after.entry(analyte)
                                    .map(entry -> text(entry, before))
                                    .orElse("—")));
                });
        new TreeSet<>(Sets.union(before.labels().keySet(), after.labels().keySet()))
                .stream()
                        .map(key -> new Change(
                                key,
                                before.labels().getOrDefault(key, "—"),
                                after.labels().getOrDefault(key, "—")))
                        .filter(RevisionNotice::differs)
                        .limit(ParticularsSection.MOST_LABELS)
                        .forEach(changes::add);
        changes.add(new Change(words.say("runs"), runs(before), runs(after)));
        return changes.stream().filter(RevisionNotice::differs).toList();
    }

    private static boolean differs(Change change) {
        return !change.before().equals(change.after());
    }

    /** With the flags that it doesn't have in the other revision. */
    private String text(ResultEntry entry, Result other) {
        List<Flag> shared = other.entry(entry.analyte()).map(ResultEntry::flags).orElse(List.of());
        return Stream.concat(
                        Stream.of(words.text(entry)),
                        entry.flags().stream()
                                .filter(flag -> !shared.contains(flag))
                                .map(words::of))
                .collect(joining("; "));
    }

    private String runs(Result result) {
        return result.runs().stream()
                .map(run -> RunsSection.nameOf(run.runId(), run.revision(), words))
                .collect(joining(", "));
    }

    /** A batch also holds other customers' samples, which have no place here. */
    private boolean bearsOnIt(Run run) {
        return (run.role() != Role.SAMPLE && run.role() != Role.TOTAL_FAT)
                || evidence.runs().stream().anyMatch(own -> own.runId().equals(run.runId()));
    }

    private String cause(Run run) {
        String what = run.excluded() != null ? "cause.excluded" : run.revision() > 1 ? "cause.corrected" : "cause.new";
        String why = Stream.of(run.excluded(), run.notes())
                .filter(text -> text != null && !text.isBlank())
                .distinct()
                .collect(joining("; "));
        return words.fill(what, run.runId(), words.of(run.role())) + (why.isEmpty() ? "" : ": " + why);
    }
}
