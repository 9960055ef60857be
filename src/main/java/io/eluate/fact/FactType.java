package io.eluate.fact;

import io.eluate.json.Coded;
import java.util.Locale;

/** The kinds of fact, each with a topic of its own. */
public enum FactType implements Coded {
    CALIBRATION,
    RESULT,
    CHECK,
    ALERT,
    REJECTION,
    CONFORMITY,
    /** No fact, since nothing derives it. Its states are kept and published as a fact's revisions are. */
    REPORT;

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
            case CONFORMITY -> Conformity.class;
            case REPORT -> throw new IllegalStateException("A report is not a fact");
        };
    }
}
