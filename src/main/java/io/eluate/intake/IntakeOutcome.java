package io.eluate.intake;

/** What became of one input. */
public sealed interface IntakeOutcome permits AcceptedInput, RejectedInput {}
