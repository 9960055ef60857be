/** What Eluate adds to the Kafka connector, so that no record is skipped and one topic's fault stops no other. */
@NullMarked
package io.eluate.pipeline.kafka;

import org.jspecify.annotations.NullMarked;
