package io.eluate.store;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions of a statement, with their values kept apart from its text. */
public final class Where {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    @CanIgnoreReturnValue
    public Where and(String condition, Object... bound) {
        conditions.add(condition);
        values.addAll(List.of(bound));
        return this;
    }

    @CanIgnoreReturnValue
    public Where andIfGiven(String condition, @Nullable String value) {
        return value == null ? this : and(condition, value);
    }

    public String text() {
        return conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions);
    }

    public Object[] values() {
        return values.toArray();
    }
}
