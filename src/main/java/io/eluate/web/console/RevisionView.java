package io.eluate.web.console;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import io.eluate.fact.Published;
import io.eluate.fact.Recomputation;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEvidence;
import io.eluate.run.Run;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a result.
 *
 * @param causes the runs that brought it
 * @param recomputation if that brought it instead
 * @param changes the entries that read otherwise than before
 */
public record RevisionView(
        Published<Result> fact,
        Instant issuedAt,
        List<Run> causes,
        @Nullable Recomputation recomputation,
        List<LinkedText> changes) {
    /** Newest first. */
    static List<RevisionView> of(ResultEvidence newest, MethodWording method) {
        var views = new ArrayList<RevisionView>();
        List<LinkedText> before = List.of();
        for (ResultEvidence.Edition edition : Iterables.concat(newest.earlier(), List.of(newest.edition()))) {
            List<LinkedText> now = edition.fact().withdrawn() ? List.of() : readings(edition.result(), method);
            var changes = new ArrayList<>(now);
            changes.removeAll(before);
            views.add(new RevisionView(
                    edition.fact(), edition.issuedAt(), edition.causes(), edition.recomputation(), changes));
            before = now;
        }
        return Lists.reverse(views);
    }

    /** Analytes that read alike share a line. */
    private static List<LinkedText> readings(Result result, MethodWording method) {
        Phrases words = method.words();
        ListMultimap<LinkedText, String> analytes =
                MultimapBuilder.linkedHashKeys().arrayListValues().build();
        for (ResultEntry entry : result.analytes()) {
            analytes.put(reading(entry, words), entry.analyte());
        }
        return analytes.keySet().stream()
                .map(reading -> LinkedText.of(method.names(analytes.get(reading)) + ": ")
                        .then(reading))
                .toList();
    }

    static LinkedText reading(ResultEntry entry, Phrases words) {
        return entry.flags().stream()
                .map(flag -> LinkedText.of(flag, words))
                .reduce((some, next) -> some.then("; ").then(next))
                .map(flags -> unflagged(entry, words).then(" [").then(flags).then("]"))
                .orElseGet(() -> unflagged(entry, words));
    }

    static LinkedText unflagged(ResultEntry entry, Phrases words) {
        return entry.reason() == null
                ? LinkedText.of(words.text(entry))
                : LinkedText.of(words.of(entry.status()) + ", ").then(LinkedText.of(entry.reason(), words));
    }
}
