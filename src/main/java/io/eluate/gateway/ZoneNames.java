package io.eluate.gateway;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The abbreviations that follow a time, such as CEST. Several zones share one, so it can only confirm an offset. */
final class ZoneNames {
    private static final Supplier<SetMultimap<String, Integer>> OFFSETS = Suppliers.memoize(ZoneNames::offsets);

    private ZoneNames() {}

    static boolean isKnown(String name) {
        return OFFSETS.get().containsKey(name);
    }

    static boolean standsFor(String name, ZoneOffset offset) {
        return OFFSETS.get().containsEntry(name, offset.getTotalSeconds());
    }

    /** Some software writes a zone's winter name all year. */
    static boolean isOf(String name, ZoneId zone) {
        TimeZone own = TimeZone.getTimeZone(zone);
        return Stream.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH)
                .anyMatch(locale -> name.equals(name(own, false, locale)) || name.equals(name(own, true, locale)));
    }

    private static SetMultimap<String, Integer> offsets() {
        SetMultimap<String, Integer> offsets = HashMultimap.create();
        for (String id : ZoneId.getAvailableZoneIds()) {
            TimeZone zone = TimeZone.getTimeZone(ZoneId.of(id));
            offsets.put(name(zone, false, Locale.ENGLISH), zone.getRawOffset() / 1000);
            offsets.put(name(zone, true, Locale.ENGLISH), (zone.getRawOffset() + zone.getDSTSavings()) / 1000);
        }
        return offsets;
    }

    private static String name(TimeZone zone, boolean summer, Locale locale) {
        return zone.getDisplayName(summer, TimeZone.SHORT, locale).toLowerCase(Locale.ROOT);
    }
}
