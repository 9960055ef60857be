/** The write path: a batch's runs, checkpoints, facts and outbox rows in one transaction, an array a column over JDBC. */
@NullMarked
package io.eluate.store.batch;

import org.jspecify.annotations.NullMarked;
