package io.eluate.run;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * One use of a sample's or a calibration's code.
 *
 * @param firstRun the run that began it; absent for the code's first use
 */
public record Code(String name, @Nullable String firstRun) {
    /** No id has a tab in it. */
    private static final char SEPARATOR = '\t';

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Code ofKey(String key) {
        int split = key.indexOf(SEPARATOR);
        return split < 0 ? new Code(key, null) : new Code(key.substring(0, split), key.substring(split + 1));
    }

    /** A first use goes by the bare name, so that it keeps the ids and memos that it has. */
    @JsonValue
    public String key() {
        return firstRun == null ? name : name + SEPARATOR + firstRun;
    }
}
