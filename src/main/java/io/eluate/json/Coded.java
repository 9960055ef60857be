package io.eluate.json;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Optional;

/** An enum that events and method files spell in kebab case: {@code MEAN_OF_2} is {@code mean-of-2}. */
public interface Coded {
    String name();

    @JsonValue
    default String code() {
        return Codes.of(name());
    }

    static <E extends Enum<E> & Coded> Optional<E> parse(Class<E> type, String code) {
        return Arrays.stream(type.getEnumConstants())
                .filter(value -> value.code().equals(code))
                .findFirst();
    }
}
