package io.eluate.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.function.Function;

/** Writes times as the ISO formatters do. Whole seconds, which instruments give, go without a formatter, as it is slow. */
public final class Times {
    private static final Instant YEAR_10000 = Instant.parse("+10000-01-01T00:00:00Z");

    private Times() {}

    public static String text(Instant at) {
        return at.get(ChronoField.NANO_OF_SECOND) != 0 || at.isBefore(Instant.EPOCH) || !at.isBefore(YEAR_10000)
                ? at.toString()
                : text(at.atOffset(ZoneOffset.UTC));
    }

    static String text(OffsetDateTime at) {
        LocalDateTime local = at.toLocalDateTime();
        return local.getNano() != 0
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(at)
                : local + (local.getSecond() == 0 ? ":00" : "") + at.getOffset();
    }

    static Module module() {
        return new SimpleModule()
                .addSerializer(Instant.class, as(Times::text))
                .addSerializer(OffsetDateTime.class, as(Times::text));
    }

    private static <T> JsonSerializer<T> as(Function<T, String> text) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T time, JsonGenerator json, SerializerProvider unused) throws IOException {
                json.writeString(text.apply(time));
            }
        };
    }
}
