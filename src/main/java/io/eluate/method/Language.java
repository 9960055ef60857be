package io.eluate.method;

import io.eluate.json.Coded;
import java.util.Locale;

/** A language that alerts and reports are written in. */
public enum Language implements Coded {
    EN,
    RU;

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }
}
