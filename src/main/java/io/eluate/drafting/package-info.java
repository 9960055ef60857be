/** Drafts a method file and a sequence sheet from an export folder, leaving open what only the analyst knows. */
@NullMarked
package io.eluate.drafting;

import org.jspecify.annotations.NullMarked;
