/** One reader for each format that instruments export. */
@NullMarked
package io.eluate.export;

import org.jspecify.annotations.NullMarked;
