/** A product's limits, and how a result is held against them. */
@NullMarked
package io.eluate.method.specification;

import org.jspecify.annotations.NullMarked;
