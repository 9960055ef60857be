package io.eluate.run;

import java.time.Instant;

/** One revision of a run, and when it was stored. */
public record ReceivedRun(Run run, Instant receivedAt) {}
