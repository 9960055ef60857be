package io.eluate.intake;

import io.eluate.run.Run;

/** A valid run, and the bytes that it came as. */
@SuppressWarnings("ArrayRecordComponent") // Admission compares the content
public record AcceptedInput(Run run, byte[] original) implements IntakeOutcome {}
