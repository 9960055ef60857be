/** Kafka: the intake, a processor for each method, and the outbox's relay. */
@NullMarked
package io.eluate.pipeline;

import org.jspecify.annotations.NullMarked;
