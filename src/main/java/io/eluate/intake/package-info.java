/** Turns bytes into a valid run, or into all of its problems. */
@NullMarked
package io.eluate.intake;

import org.jspecify.annotations.NullMarked;
