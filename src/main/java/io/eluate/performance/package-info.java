/** A laboratory's own precision, bias and uncertainty over a period, worked out from its results. */
@NullMarked
package io.eluate.performance;

import org.jspecify.annotations.NullMarked;
