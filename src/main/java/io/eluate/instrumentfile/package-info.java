/** One reader for each format that instruments export. */
@NullMarked
package io.eluate.instrumentfile;

import org.jspecify.annotations.NullMarked;
