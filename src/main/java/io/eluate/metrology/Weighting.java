package io.eluate.metrology;

import com.fasterxml.jackson.annotation.JsonValue;
import io.eluate.json.Coded;

/** How much a calibration's point counts in its fit, by its concentration x. */
public enum Weighting implements Coded {
    NONE("none"),
    INVERSE("1/x"),
    INVERSE_SQUARE("1/x2");

    private final String code;

    Weighting(String code) {
        this.code = code;
    }

    public double at(double concentration) {
        return switch (this) {
            case NONE -> 1;
            case INVERSE -> 1 / concentration;
            case INVERSE_SQUARE -> 1 / (concentration * concentration);
        };
    }

    @Override
    @JsonValue
    public String code() {
        return code;
    }
}
