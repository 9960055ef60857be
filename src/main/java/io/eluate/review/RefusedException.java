package io.eluate.review;

import io.eluate.json.Coded;
import io.eluate.wording.Language;
import io.eluate.wording.Phrases;
import java.util.List;

/** A report was not submitted or changed, for a cause that the caller can be told in either language. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Each with the HTTP status that answers it. */
    public enum Refusal implements Coded {
        UNKNOWN_REPORT(404),
        NO_RESULTS(404),
        UNKNOWN_RESULT(400),
        OTHER_SAMPLE(400),
        UNKNOWN_REPLACED(400),
        NO_REASON(400),
        NO_COMMENT(400),
        UNFIT_TEXT(400),
        NOT_FINAL(409),
        NOT_REPLACEABLE(409),
        WRONG_STATE(409),
        RESULT_CHANGED(409),
        SPECIFICATION_CHANGED(409),
        CONCERNS_CHANGED(409),
        OWN_REPORT(403),
        WRONG_PASSWORD(403),
        LOGIN_NOT_FRESH(403),
        TOO_MANY_ATTEMPTS(429),
        UNANSWERED_CONCERNS(422),
        SEAL_OUT_OF_DATE(503);

        private final int status;

        Refusal(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    private final Refusal refusal;

    /** Texts, or codes that have a phrase. */
    private final transient List<Object> values;

    public RefusedException(Refusal refusal, Object... values) {
        super(refusal.code(), null, false, false);
        this.refusal = refusal;
        this.values = List.of(values);
    }

    public Refusal refusal() {
        return refusal;
    }

    public String message(Language language) {
        var words = new Phrases(language, "review");
        return words.fill(
                "refused." + refusal.code(),
                values.stream()
                        .map(value -> value instanceof Coded code ? words.of(code) : value)
                        .toArray());
    }
}
