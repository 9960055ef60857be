package io.eluate.store.repository;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HQL {@code where} clause that has only the conditions asked for, so that each search gets a plan of its own. */
final class Conditions {
    private static final Pattern PARAMETER = Pattern.compile("\\?");

    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    /** Each {@code ?} takes one of the values. */
    @CanIgnoreReturnValue
    Conditions and(String condition, Object... given) {
        Iterator<Object> next = List.of(given).iterator();
        conditions.add(PARAMETER.matcher(condition).replaceAll(mark -> {
            values.add(next.next());
            return "?" + values.size();
        }));
        return this;
    }

    @CanIgnoreReturnValue
    Conditions andIfGiven(String condition, @Nullable Object value) {
        return value == null ? this : and(condition, value);
    }

    String text() {
        return String.join(" and ", conditions);
    }

    Object[] values() {
        return values.toArray();
    }
}
