/** The built-in Kafka broker and PostgreSQL server: on loopback, and durable in one data folder. */
@NullMarked
package io.eluate.embedded;

import org.jspecify.annotations.NullMarked;
