/** The external-standard procedure that the juice methods share. */
@NullMarked
package io.eluate.method.juice;

import org.jspecify.annotations.NullMarked;
