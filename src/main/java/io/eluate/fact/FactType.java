package io.eluate.fact;

import io.eluate.json.Coded;

/** The kinds of fact, each with a topic of its own. */
public enum FactType implements Coded {
    CALIBRATION,
    RESULT,
    CHECK,
    ALERT,
    REJECTION
}
