package io.eluate.release;

import com.google.common.base.Strings;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.wording.Phrases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a reviewer must answer before releasing a report.
 *
 * @param result the id of the one that it is about, if it is about one
 * @param subject a flag's code, a label's key, or the id of an alert, a run, a result, a report or a specification
 */
public record Concern(Kind kind, @Nullable String result, String subject, String message) {
    public enum Kind implements Coded {
        FLAG,
        OPEN_ALERT,
        EXCLUDED_RUN,
        EXCLUSION_LIFTED,
        MANUAL_INTEGRATION,
        EDITS_REMOVED,
        REVISION_WITHOUT_REASON,
        REJECTED_RUN,
        LATER_TEST,
        RESULT_LEFT_OUT,
        TESTS_APART,
        LABELS_DIFFER,
        NOT_JUDGED,
        REPORT_IN_DOUBT
    }

    static Concern worded(Kind kind, @Nullable String result, String subject, Phrases words, Object... values) {
        return new Concern(kind, result, subject, words.fill("concern." + kind.code(), values));
    }

    /** Whatever the language of each. */
    public boolean isAmong(List<Concern> others) {
        return others.stream().anyMatch(other -> digest(List.of(other)).equals(digest(List.of(this))));
    }

    /** The same for the same concerns, in either language. */
    public static String digest(List<Concern> concerns) {
        return Json.digest(concerns.stream()
                .map(it -> List.of(it.kind(), Strings.nullToEmpty(it.result()), it.subject()))
                .toList());
    }
}
