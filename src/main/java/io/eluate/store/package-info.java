/** PostgreSQL: the transactions that its three packages share, evaluation's indexed reads, and the export of runs. */
@NullMarked
package io.eluate.store;

import org.jspecify.annotations.NullMarked;
