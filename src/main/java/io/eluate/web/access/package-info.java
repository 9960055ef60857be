/** Who may reach the HTTP interface, and what each may do there. */
@NullMarked
package io.eluate.web.access;

import org.jspecify.annotations.NullMarked;
