/** The write path: a batch's runs, checkpoints, facts and outbox rows in one transaction, an array a column over JDBC. A recomputation is a batch of a whole line. */
@NullMarked
package io.eluate.store.batch;

import org.jspecify.annotations.NullMarked;
