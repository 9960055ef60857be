/** Fits, rounding and the statistics of ISO 5725-6, free of any one method. */
@NullMarked
package io.eluate.metrology;

import org.jspecify.annotations.NullMarked;
