/** Allotrope Simple Model files, which are JSON. */
@NullMarked
package io.eluate.instrumentfile.asm;

import org.jspecify.annotations.NullMarked;
