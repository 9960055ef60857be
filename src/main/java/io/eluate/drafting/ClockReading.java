package io.eluate.drafting;

import io.eluate.gateway.InstrumentClock;
import io.eluate.gateway.InstrumentClock.Order;
import io.eluate.gateway.SurveyedInjection;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a gateway must be told in order to read the exports' times.
 *
 * @param clock has the order of a date only if it was given, or if the dates allow no other
 * @param needsZone whether some time has no offset, or is still to be typed
 * @param orders those that the dates allow, where that must be settled
 */
public record ClockReading(InstrumentClock clock, boolean needsZone, List<Order> orders) {
    static ClockReading of(List<SurveyedInjection> injections, ZoneId zone, @Nullable Order given) {
        List<Order> orders = given != null ? List.of(given) : possibleOrders(injections, zone);
        Order any = orders.isEmpty() ? null : orders.get(0);
        return new ClockReading(
                new InstrumentClock(zone, orders.size() == 1 ? any : null),
                readable(injections, new InstrumentClock(null, any)) < injections.size(),
                orders);
    }

    /** None if the dates read alike without one. */
    private static List<Order> possibleOrders(List<SurveyedInjection> injections, ZoneId zone) {
        long most = Arrays.stream(Order.values())
                .mapToLong(order -> readable(injections, new InstrumentClock(zone, order)))
                .max()
                .orElseThrow();
        List<Order> best = Arrays.stream(Order.values())
                .filter(order -> readable(injections, new InstrumentClock(zone, order)) == most)
                .toList();
        boolean needless = best.size() > 1 && readable(injections, new InstrumentClock(zone, null)) >= most;
        return needless ? List.of() : best;
    }

    private static long readable(List<SurveyedInjection> injections, InstrumentClock clock) {
        return injections.stream().filter(it -> it.time(clock).isPresent()).count();
    }

    Optional<OffsetDateTime> first(List<SurveyedInjection> injections) {
        return injections.stream().flatMap(it -> it.time(clock).stream()).min(OffsetDateTime.timeLineOrder());
    }
}
