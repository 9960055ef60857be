package io.eluate.store.batch;

import io.eluate.fact.Fact;
import org.jspecify.annotations.Nullable;

/** A rejection, with the key that its input had on the topic. */
@SuppressWarnings("ArrayRecordComponent") // passed on, never compared
public record KeyedRejection(Fact rejection, byte @Nullable [] inputKey) {}
