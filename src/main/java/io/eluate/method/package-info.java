/** Method definitions, and the procedures that turn runs into facts. */
@NullMarked
package io.eluate.method;

import org.jspecify.annotations.NullMarked;
