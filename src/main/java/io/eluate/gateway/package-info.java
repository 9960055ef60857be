/** Watches an instrument's export folder, and publishes a run for each injection in it. */
@NullMarked
package io.eluate.gateway;

import org.jspecify.annotations.NullMarked;
