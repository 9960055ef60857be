/** Allotrope Simple Model files, which are JSON. */
@NullMarked
package io.eluate.export.asm;

import org.jspecify.annotations.NullMarked;
