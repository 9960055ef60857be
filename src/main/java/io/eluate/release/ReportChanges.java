package io.eluate.release;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import io.eluate.audit.FieldChange;
import io.eluate.fact.Conformity;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.wording.ConformityWording;
import io.eluate.wording.Language;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How what a report states has changed, or would in an amended one. */
public final class ReportChanges {
    /** A result, with the words of its method. */
    public record Stated(Result result, MethodWording method) {}

    private final Phrases words;
    private final ConformityWording limits;

    public ReportChanges(Language language) {
        this.words = new Phrases(language, "review");
        this.limits = new ConformityWording(words);
    }

    public Phrases words() {
        return words;
    }

    /**
     * The figures and statuses that differ, and the flags that were gained. A flag that is gone puts nothing in doubt.
     *
     * @param now absent if the result is withdrawn
     */
    public List<FieldChange> inResult(Stated released, @Nullable Result now) {
        List<ResultEntry> later = now == null ? List.of() : now.analytes();
        var changes = new ArrayList<FieldChange>();
        for (String analyte : Stream.concat(released.result().analytes().stream(), later.stream())
                .map(ResultEntry::analyte)
                .distinct()
                .toList()) {
            ResultEntry before = released.result().entry(analyte).orElse(null);
            ResultEntry after = now == null ? null : now.entry(analyte).orElse(null);
            String name = released.method().name(analyte);
            if (before == null || after == null || !figure(before).equals(figure(after))) {
                changes.add(new FieldChange(
                        name,
                        before == null ? null : figure(before),
                        after == null ? words.say("change.withdrawn") : figure(after)));
            }
            if (before != null && after != null && !before.flags().containsAll(after.flags())) {
                changes.add(new FieldChange(
                        words.fill("change.flags", name), Strings.emptyToNull(flags(before)), flags(after)));
            }
        }
        return changes;
    }

    /**
     * The limits of one result that are judged otherwise.
     *
     * @param statement absent if the report has none on this specification
     * @param now absent if the conformity is withdrawn
     */
    public List<FieldChange> inConformity(
            String resultId, String specification, @Nullable ConformityStatement statement, @Nullable Conformity now) {
        var before = new LinkedHashMap<String, String>();
        if (statement != null) {
            statement.limits().stream()
                    .filter(row -> resultId.equals(row.result()) && (now != null || !row.isNotLabelled()))
                    .forEach(
                            row -> before.put(specification + ": " + row.limit().name(), text(row.limit())));
        }
        var after = new LinkedHashMap<String, String>();
        if (now != null) {
            now.limits().forEach(limit -> after.put(specification + ": " + limit.name(), text(limit)));
        }
        if (statement != null && now != null) {
            before.put(specification, words.of(statement.decisionRule()));
            after.put(specification, words.of(now.decisionRule()));
        }
        return between(before, after);
    }

    /** All that an amended report prints otherwise in its results, its labels and its statements. */
    public List<FieldChange> inAmendment(
            List<Stated> before,
            List<ConformityStatement> stated,
            List<Stated> after,
            List<ConformityStatement> stating) {
        return between(contents(before, stated), contents(after, stating));
    }

    private Map<String, String> contents(List<Stated> results, List<ConformityStatement> statements) {
        var contents = new LinkedHashMap<String, String>();
        BinaryOperator<String> both = (one, other) -> one.equals(other) ? one : one + " / " + other;
        for (Stated it : results) {
            for (ResultEntry entry : it.result().analytes()) {
                String name = it.method().name(entry.analyte());
                contents.merge(name, figure(entry), both);
                if (!entry.flags().isEmpty()) {
                    contents.merge(words.fill("change.flags", name), flags(entry), both);
                }
            }
        }
        results.forEach(it -> it.result()
                .labels()
                .forEach((key, value) -> contents.merge(words.fill("change.label", key), value, both)));
        for (ConformityStatement statement : statements) {
            contents.put(
                    statement.specification(),
                    words.of(statement.outcome()) + " ("
                            + statement.decisionRule().code() + ")");
            statement
                    .limits()
                    .forEach(row -> contents.merge(
                            statement.specification() + ": " + row.limit().name(), text(row.limit()), both));
        }
        return contents;
    }

    private static List<FieldChange> between(Map<String, String> before, Map<String, String> after) {
        return Sets.union(before.keySet(), after.keySet()).stream()
                .filter(what -> !Objects.equals(before.get(what), after.get(what)))
                .map(what -> new FieldChange(what, before.get(what), after.get(what)))
                .toList();
    }

    private String figure(ResultEntry entry) {
        if (entry.reason() != null) {
            return words.of(entry.status()) + ": " + words.of(entry.reason());
        }
        return words.brief(entry) + (entry.limit() == null ? "" : " (" + words.of(entry.status()) + ")");
    }

    private String flags(ResultEntry entry) {
        return entry.flags().stream().map(words::of).collect(joining("; "));
    }

    private String text(JudgedLimit limit) {
        return limits.outcome(limit) + " (" + limits.requirement(limit) + ")";
    }
}
