package io.eluate.store.repository;

import io.eluate.store.Compression;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Gives an entity the JSON that a column holds {@linkplain Compression compressed}. */
@Converter
@Immutable
public class CompressedJson implements AttributeConverter<byte @Nullable [], byte @Nullable []> {
    @Override
    public byte @Nullable [] convertToDatabaseColumn(byte @Nullable [] json) {
        return json == null ? null : Compression.compress(json);
    }

    @Override
    public byte @Nullable [] convertToEntityAttribute(byte @Nullable [] stored) {
        return stored == null ? null : Compression.expand(stored);
    }
}
