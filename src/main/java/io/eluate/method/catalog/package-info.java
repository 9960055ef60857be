/** The methods that an installation has: the built-in ones and a laboratory's own. */
@NullMarked
package io.eluate.method.catalog;

import org.jspecify.annotations.NullMarked;
