/** The counters and gauges that Prometheus scrapes. */
@NullMarked
package io.eluate.pipeline.metrics;

import org.jspecify.annotations.NullMarked;
