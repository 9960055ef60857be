/** What Eluate publishes. */
@NullMarked
package io.eluate.fact;

import org.jspecify.annotations.NullMarked;
