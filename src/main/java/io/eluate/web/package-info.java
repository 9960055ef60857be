/** The HTTP API. */
@NullMarked
package io.eluate.web;

import org.jspecify.annotations.NullMarked;
