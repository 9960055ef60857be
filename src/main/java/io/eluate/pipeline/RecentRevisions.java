package io.eluate.pipeline;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.eluate.store.outbox.Outbox;
import io.eluate.store.outbox.OutgoingRevision;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The revisions that this instance has just committed, so that the relay need not read them back. The outbox alone says
 * what is to be published, and in which order, so any of these may be dropped.
 */
final class RecentRevisions {
    private static final int MOST_BYTES = 16 << 20;
    private static final int ENTRY_OVERHEAD = 300;

    private record Key(String id, int number) {}

    private final Cache<Key, OutgoingRevision> kept = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_BYTES)
            .weigher((Key key, OutgoingRevision it) ->
                    ENTRY_OVERHEAD + it.cause().length() + it.body().length)
            .expireAfterWrite(Duration.ofSeconds(3))
            .build();

    void add(OutgoingRevision committed) {
        kept.put(new Key(committed.id(), committed.number()), committed);
    }

    /** The first of these rows, up to one that is not here. Each is given only once. */
    List<Outbox.Pending> takeFirst(List<Outbox.Due> rows) {
        var found = new ArrayList<Outbox.Pending>();
        for (Outbox.Due row : rows) {
            OutgoingRevision revision =
                    row.revision() == null ? null : kept.asMap().remove(new Key(row.id(), row.revision()));
            if (revision == null) {
                break;
            }
            found.add(new Outbox.Pending(row.row(), revision));
        }
        return found;
    }
}
