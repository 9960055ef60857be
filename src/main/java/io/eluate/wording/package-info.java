/** Puts values into words, in English or Russian. The phrases are the bundles in {@code resources/wording}. */
@NullMarked
package io.eluate.wording;

import org.jspecify.annotations.NullMarked;
