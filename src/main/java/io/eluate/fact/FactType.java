package io.eluate.fact;

import io.eluate.json.Coded;
import java.util.Locale;

/** The kinds of fact, each with a topic of its own. */
public enum FactType implements Coded {
    CALIBRATION,
    RESULT,
    CHECK,
    ALERT,
    REJECTION;

    /** Each is named for its record. */
    public static FactType of(Class<? extends Content> content) {
        return valueOf(content.getSimpleName().toUpperCase(Locale.ROOT));
    }

    public Class<? extends Content> content() {
        return switch (this) {
            case CALIBRATION -> Calibration.class;
            case RESULT -> Result.class;
            case CHECK -> Check.class;
            case ALERT -> Alert.class;
            case REJECTION -> Rejection.class;
        };
    }
}
