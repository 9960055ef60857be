package io.eluate.json;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Spells each {@link Coded} name once, since a result has dozens of them. */
final class Codes {
    private static final Map<String, String> SPELT = new ConcurrentHashMap<>();

    private Codes() {}

    static String of(String name) {
        String code = SPELT.get(name);
        return code != null
                ? code
                : SPELT.computeIfAbsent(name, it -> it.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
