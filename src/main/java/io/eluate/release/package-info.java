/** A report that is to leave the laboratory: what it holds, what a reviewer must answer, and what puts it in doubt. */
@NullMarked
package io.eluate.release;

import org.jspecify.annotations.NullMarked;
