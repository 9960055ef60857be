package io.eluate.method;

import org.jspecify.annotations.Nullable;

/** Words in English and, if given, in Russian. */
public record LocalizedText(String en, @Nullable String ru) {}
