/** System suitability: whether the column still separates as the method needs. */
@NullMarked
package io.eluate.method.suitability;

import org.jspecify.annotations.NullMarked;
