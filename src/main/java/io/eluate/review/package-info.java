/** Submitting, reviewing and releasing reports, for the API, the console and the demo alike. */
@NullMarked
package io.eluate.review;

import org.jspecify.annotations.NullMarked;
