package io.eluate.fact;

import com.fasterxml.jackson.annotation.JsonValue;
import io.eluate.json.Coded;

/** A result's unit. */
public enum Unit implements Coded {
    G_PER_L("g/L"),
    G_PER_KG("g/kg"),
    MG_PER_L("mg/L"),
    MG_PER_KG("mg/kg"),
    G_PER_100_G("g/100g");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    @Override
    @JsonValue
    public String code() {
        return symbol;
    }
}
