/** Reads method files and settings, and says what is wrong in them. */
@NullMarked
package io.eluate.method.file;

import org.jspecify.annotations.NullMarked;
