package io.eluate.method.file;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Primitives;
import io.eluate.fact.Unit;
import io.eluate.json.Coded;
import io.eluate.json.Signed;
import io.eluate.method.LocalizedText;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes records of a file's keys. A record is its own schema: a component is required unless it is nullable, a list, a
 * map, a flag or has a default. Reading gives null after a mistake, and goes on to find the rest.
 */
public final class YamlBinder {
    /** Says what stands at each of a record's keys. */
    @FunctionalInterface
    interface Keys {
        YamlKey find(Class<?> type, YamlKey block, String key);
    }

    private final Keys keys;
    private final Set<String> otherTopKeys;

    YamlBinder(Keys keys, Set<String> otherTopKeys) {
        this.keys = keys;
        this.otherTopKeys = otherTopKeys;
    }

    public static YamlBinder plain() {
        return new YamlBinder((type, block, key) -> block.get(key), Set.of());
    }

    /** Reads a whole file. */
    public <T extends Record> Optional<T> top(Class<T> type, YamlKey root) {
        return Optional.ofNullable(type.cast(block(type, root, otherTopKeys)));
    }

    public <T> Optional<T> read(Class<T> type, YamlKey place) {
        return Optional.ofNullable(type.cast(value(type, place, null)));
    }

    /** Checks the keys that a block has of a record's, where none of them is required. */
    void readSome(Class<?> type, YamlKey block) {
        refuseUnknownKeys(type, block, Set.of());
        for (RecordComponent part : type.getRecordComponents()) {
            if (block.get(part.getName()).isPresent()) {
                value(part.getGenericType(), block.get(part.getName()), part);
            }
        }
    }

    private static void refuseUnknownKeys(Class<?> type, YamlKey block, Set<String> others) {
        List<String> known = Stream.concat(
                        Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName),
                        others.stream().sorted())
                .toList();
        block.members().forEach((key, member) -> {
            if (!known.contains(key)) {
                member.unknown("is not a key here", key, known);
            }
        });
    }

    /** {@code part} is the component that the value is for, unless it is a whole block or a map's value. */
    private @Nullable Object value(Type type, YamlKey place, @Nullable RecordComponent part) {
        if (type instanceof ParameterizedType generic) {
            Type[] of = generic.getActualTypeArguments();
            return of.length == 1 ? list(of[0], place, part) : map((Class<?>) of[0], of[1], place);
        }
        Class<?> plain = Primitives.wrap((Class<?>) type);
        if (plain == LocalizedText.class && !place.isMapping()) {
            String words = text(place);
            return words == null ? null : new LocalizedText(words, null);
        }
        if (plain == Unit.class) {
            String symbol = text(place);
            return symbol == null ? null : new Unit(symbol);
        }
        if (plain.isRecord()) {
            return block(plain, place, Set.of());
        }
        if (plain.isEnum()) {
            return choice(plain, place.text(), place::expected);
        }
        if (plain == String.class) {
            return text(place);
        }
        if (plain == Boolean.class) {
            return flag(place);
        }
        if (plain == Integer.class) {
            return TypedNumbers.count(place, part == null ? "" : part.getName());
        }
        BigDecimal number = TypedNumbers.decimal(place, part != null && part.isAnnotationPresent(Signed.class));
        return number != null && plain == Double.class ? (Object) number.doubleValue() : number;
    }

    private @Nullable Object block(Class<?> type, YamlKey place, Set<String> others) {
        RecordComponent[] parts = type.getRecordComponents();
        if (!place.isMapping()) {
            place.expected("the keys "
                    + Arrays.stream(parts).map(RecordComponent::getName).collect(joining(", ")));
            return null;
        }
        refuseUnknownKeys(type, place, others);
        @Nullable Object[] values = new Object[parts.length];
        boolean whole = true;
        for (int i = 0; i < parts.length; i++) {
            YamlKey member = keys.find(type, place, parts[i].getName());
            if (!member.isPresent() && parts[i].getType() == boolean.class) {
                values[i] = false;
            } else if (member.isPresent() || !parts[i].getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                values[i] = value(parts[i].getGenericType(), member, parts[i]);
                whole &= values[i] != null;
            }
        }
        try {
            Class<?>[] types =
                    Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
            var constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true); // a record need not be public to be read
            return whole ? constructor.newInstance(values) : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + type, e);
        }
    }

    private @Nullable List<Object> list(Type of, YamlKey place, @Nullable RecordComponent part) {
        if (of.equals(Double.class) && place.splitsAComma()) {
            place.refuse("has a comma between digits; write decimals with a point, and a space after each comma");
            place.items().stream().filter(item -> !item.text().matches("\\d+")).forEach(item -> value(of, item, part));
            return null;
        }
        var values = new ArrayList<Object>();
        List<YamlKey> items = place.items();
        items.forEach(item -> Optional.ofNullable(value(of, item, part)).ifPresent(values::add));
        return values.size() == items.size() ? List.copyOf(values) : null;
    }

    private @Nullable Map<Object, Object> map(Class<?> keyType, Type of, YamlKey place) {
        if (place.isPresent() && !place.isMapping()) {
            place.expected("a block of keys");
            return null;
        }
        var values = new LinkedHashMap<Object, Object>();
        place.members().forEach((name, member) -> {
            Object key = keyType.isEnum()
                    ? choice(keyType, name, choices -> member.refuse("is not a key here; expected " + choices))
                    : name;
            Object value = value(of, member, null);
            if (key != null && value != null) {
                values.put(key, value);
            }
        });
        return values.size() == place.members().size() ? Collections.unmodifiableMap(values) : null;
    }

    private static @Nullable Object choice(Class<?> type, String code, Consumer<String> expected) {
        var choices = new LinkedHashMap<String, Object>();
        for (Object constant : type.getEnumConstants()) {
            choices.put(((Coded) constant).code(), constant);
        }
        if (!choices.containsKey(code)) {
            expected.accept("one of " + String.join(", ", choices.keySet()));
        }
        return choices.get(code);
    }

    private static @Nullable String text(YamlKey place) {
        if (place.text().isEmpty() || place.text().indexOf('\0') >= 0) {
            place.expected("text");
            return null;
        }
        return place.text();
    }

    private static @Nullable Boolean flag(YamlKey place) {
        return switch (place.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> {
                place.expected("true or false");
                yield null;
            }
        };
    }
}
