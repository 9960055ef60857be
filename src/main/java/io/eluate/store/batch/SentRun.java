package io.eluate.store.batch;

import io.eluate.audit.Actor;
import io.eluate.intake.AdmittedRevision;

/** A revision to store, and who sent it. */
public record SentRun(AdmittedRevision revision, Actor sender) {}
