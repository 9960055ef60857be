/** The {@code eluate.*} settings as typed mappings, which hand plain values to the packages below. */
@NullMarked
package io.eluate.settings;

import org.jspecify.annotations.NullMarked;
