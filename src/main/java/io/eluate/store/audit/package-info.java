/** The audit trail in PostgreSQL: its hash chains, and their check. */
@NullMarked
package io.eluate.store.audit;

import org.jspecify.annotations.NullMarked;
