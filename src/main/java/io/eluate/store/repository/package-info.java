/** Panache entities and repositories, for all that the API, the console and the gauges ask of the database. */
@NullMarked
package io.eluate.store.repository;

import org.jspecify.annotations.NullMarked;
