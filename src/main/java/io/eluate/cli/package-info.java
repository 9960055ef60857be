/** {@code main} and the commands. */
@NullMarked
package io.eluate.cli;

import org.jspecify.annotations.NullMarked;
