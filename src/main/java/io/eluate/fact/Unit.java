package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** A result's unit, as its method writes it. Nothing is ever converted. */
public record Unit(@JsonValue String code) {
    public static final Unit MG_PER_L = new Unit("mg/L");
    public static final Unit G_PER_100_G = new Unit("g/100g");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Unit {}
}
