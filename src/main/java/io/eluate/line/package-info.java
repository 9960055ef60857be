/** Brings a line's facts up to date, touching only what its new runs can bear on. */
@NullMarked
package io.eluate.line;

import org.jspecify.annotations.NullMarked;
