package io.eluate.run;

import org.jspecify.annotations.Nullable;

/** A run's highest revision, and the one that it displaces. Either may be excluded. */
public record Change(@Nullable Run before, Run after) {}
