/** How a procedure's figures came about, as values that the console, the report and {@code evaluate} put into words. */
@NullMarked
package io.eluate.method.explanation;

import org.jspecify.annotations.NullMarked;
