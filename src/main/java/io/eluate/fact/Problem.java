package io.eluate.fact;

/** One thing wrong with an input. {@code field} is a path such as {@code peaks[2].area}, or {@code $} for the whole. */
public record Problem(String field, String message) {}
