/** The external-standard procedure that the juice methods share. */
@NullMarked
package io.eluate.method.externalstandard;

import org.jspecify.annotations.NullMarked;
