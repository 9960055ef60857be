package io.eluate.run;

import io.eluate.json.Coded;

/** What a run is judged together with. */
public record Subject(Kind kind, String name) {
    public enum Kind implements Coded {
        SAMPLE,
        CALIBRATION,
        /** A suitability test: a series, or one run. */
        TEST,
        /** A run that stands alone. */
        RUN
    }

    public static Subject sample(String id) {
        return new Subject(Kind.SAMPLE, id);
    }
}
