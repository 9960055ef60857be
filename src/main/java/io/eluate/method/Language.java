package io.eluate.method;

import io.eluate.json.Coded;
import java.math.BigDecimal;
import java.util.Locale;

/** A language that alerts and reports are written in. */
public enum Language implements Coded {
    EN,
    RU;

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }

    /** With this language's decimal mark, and the digits as they are. */
    public String number(BigDecimal value) {
        return this == RU ? value.toPlainString().replace('.', ',') : value.toPlainString();
    }
}
