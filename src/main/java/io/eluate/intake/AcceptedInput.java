package io.eluate.intake;

import io.eluate.run.Run;

/** A valid run, and the bytes that it came as. */
@SuppressWarnings("ArrayRecordComponent") // ArrivedRevisions compares the content
public record AcceptedInput(Run run, byte[] original) implements IntakeOutcome {}
