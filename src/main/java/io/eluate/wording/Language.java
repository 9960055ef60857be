package io.eluate.wording;

import io.eluate.json.Coded;
import io.eluate.method.LocalizedText;
import java.math.BigDecimal;
import java.util.Locale;

/** A language that alerts, rejections, pages and reports are written in. */
public enum Language implements Coded {
    EN,
    RU;

    public static final String SETTING = "eluate.language";

    /** In English where the method's file has no Russian. */
    public String text(LocalizedText text) {
        return this == RU && text.ru() != null ? text.ru() : text.en();
    }

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }

    /** With this language's decimal mark, and the digits as they are. */
    public String number(BigDecimal value) {
        return this == RU ? value.toPlainString().replace('.', ',') : value.toPlainString();
    }
}
