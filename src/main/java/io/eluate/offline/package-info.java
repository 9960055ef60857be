/** Evaluation with no broker and no database, for {@code eluate evaluate}. */
@NullMarked
package io.eluate.offline;

import org.jspecify.annotations.NullMarked;
