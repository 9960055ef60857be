/** What waits to be published, and which relay publishes it. A batch queues its own revisions, in its transaction. */
@NullMarked
package io.eluate.store.outbox;

import org.jspecify.annotations.NullMarked;
