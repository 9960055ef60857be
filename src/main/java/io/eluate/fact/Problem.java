package io.eluate.fact;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param field a path such as {@code peaks[2].area}, or {@link #WHOLE}
 * @param message the phrase in words, once it is published
 * @param phrase absent where there are only words, as in a rejection that was stored without one
 */
public record Problem(
        String field,
        @Nullable String message,

        @JsonDeserialize(using = PhraseReader.class) @Nullable
        Phrase phrase) {
    public static final String WHOLE = "$";

    public Problem(String field, Phrase phrase) {
        this(field, null, phrase);
    }

    /** Of a request, which is answered at once and in one language. */
    public Problem(String field, String message) {
        this(field, message, null);
    }
}
