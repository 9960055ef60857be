package io.eluate.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Repeated measurements of one thing. */
final class Figures {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    int count() {
        return values.size();
    }

    /** By nearest rank. */
    double quantile(double share) {
        return values.stream().sorted().toList().get(Math.max(0, (int) Math.ceil(share * values.size()) - 1));
    }

    double median() {
        return quantile(0.5);
    }

    /** The median, then the least and the greatest. */
    String show(String format) {
        return String.format(
                Locale.ROOT, format + " (" + format + " to " + format + ")", median(), quantile(0), quantile(1));
    }

    static void print(String what, String format, Object... values) {
        System.out.printf(Locale.ROOT, "%-58s %s%n", what, String.format(Locale.ROOT, format, values));
    }
}
