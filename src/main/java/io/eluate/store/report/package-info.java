/** Reports in PostgreSQL. A transaction locks lines first, then reports, and the trail's general chain last. */
@NullMarked
package io.eluate.store.report;

import org.jspecify.annotations.NullMarked;
