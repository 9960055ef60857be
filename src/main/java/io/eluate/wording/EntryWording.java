package io.eluate.wording;

import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.fact.Unit;
import java.math.BigDecimal;
import java.util.ResourceBundle;

/** A result's entry as the standard writes it. One that is not final has no number. */
public final class EntryWording {
    private final Language language;
    private final ResourceBundle terms;

    public EntryWording(Language language) {
        this.language = language;
        this.terms = ResourceBundle.getBundle("wording.terms", language.locale());
    }

    /** Such as "30.4 ± 3.0 g/L (P = 0.95)". Only an uncertainty that comes from a δ is a confidence bound. */
    public String text(ResultEntry entry) {
        boolean bound = entry.status() == Status.REPORTED
                && entry.working() != null
                && entry.working().delta() != null;
        return bound ? brief(entry) + " (" + terms.getString("confidence") + ")" : brief(entry);
    }

    /** Without the confidence level. */
    public String brief(ResultEntry entry) {
        if (!entry.status().isFinal()) {
            return terms.getString("no-result");
        }
        Unit unit = entry.unit();
        if (unit != null && entry.value() != null) {
            return entry.uncertainty() == null
                    ? amount(entry.value(), unit)
                    : language.number(entry.value()) + " ± " + amount(entry.uncertainty(), unit);
        }
        if (unit != null && entry.limit() != null) {
            return (entry.status() == Status.ABOVE_RANGE ? "> " : "< ") + amount(entry.limit(), unit);
        }
        return terms.getString("Status." + entry.status().code());
    }

    private String amount(BigDecimal value, Unit unit) {
        return language.number(value) + " " + unit(unit);
    }

    /** A unit that the terms don't know stays as its method writes it. */
    String unit(Unit unit) {
        String key = "Unit." + unit.code();
        return terms.containsKey(key) ? terms.getString(key) : unit.code();
    }
}
