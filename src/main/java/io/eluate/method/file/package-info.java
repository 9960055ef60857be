/** Reads method files and settings, and says what is wrong in them. Each procedure adds its part as a {@link ProcedureType}. */
@NullMarked
package io.eluate.method.file;

import org.jspecify.annotations.NullMarked;
