/** PostgreSQL: what {@code batch} and {@code repository} share, evaluation's indexed reads, and the outbox. */
@NullMarked
package io.eluate.store;

import org.jspecify.annotations.NullMarked;
