/** Runs, facts and the outbox in PostgreSQL: written in bulk over JDBC, listed through Panache. */
@NullMarked
package io.eluate.store;

import org.jspecify.annotations.NullMarked;
