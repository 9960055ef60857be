package io.eluate.store;

import io.eluate.fact.Fact;
import io.eluate.fact.FactType;

/** A revision of a fact that a transaction has stored and queued. */
public record Issued(FactType type, Fact.State state) {}
