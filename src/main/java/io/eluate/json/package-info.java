/** How Eluate's records are written as JSON and read back. */
@NullMarked
package io.eluate.json;

import org.jspecify.annotations.NullMarked;
