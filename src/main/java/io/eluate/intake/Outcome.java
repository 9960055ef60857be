package io.eluate.intake;

/** What became of one input. */
public sealed interface Outcome permits Received, Refused {}
