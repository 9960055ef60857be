/** A whole database in one file, for an installation that has no PostgreSQL tools. */
@NullMarked
package io.eluate.store.backup;

import org.jspecify.annotations.NullMarked;
