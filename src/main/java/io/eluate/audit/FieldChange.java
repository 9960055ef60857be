package io.eluate.audit;

import org.jspecify.annotations.Nullable;

/** One thing that changed. Either side is absent where it wasn't there. */
public record FieldChange(
        String field, @Nullable String before, @Nullable String after) {}
