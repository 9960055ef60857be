/** A seeded, simulated laboratory that sends runs as a gateway would. It shares no code with what judges them. */
@NullMarked
package io.eluate.simulation;

import org.jspecify.annotations.NullMarked;
