/** From a detector's trace to its peaks. */
@NullMarked
package io.eluate.signal;

import org.jspecify.annotations.NullMarked;
