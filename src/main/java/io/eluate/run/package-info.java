/** What gateways send, once it is known to be valid. */
@NullMarked
package io.eluate.run;

import org.jspecify.annotations.NullMarked;
