package io.eluate.store.outbox;

import io.eluate.fact.FactType;
import io.eluate.json.Coded;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The revisions that are stored but not yet known to be on their topics. */
@ApplicationScoped
@InTransaction
public class Outbox implements PanacheRepositoryBase<OutboxEntity, Long> {
    private static final String DUE = """
            select o.id as id, o.factId as factId, o.revision as revision from OutboxEntity o
            where o.factId not in (select p.factId from OutboxEntity p where p.postponedUntil > instant) %s
            order by o.id limit 2000""";

    private static final String NOT_HELD =
            "and (select held.type from FactEntity held where held.id = o.factId) not in :held";

    /**
     * Those rows, cut where their bodies pass 4 MiB. The limits of one row make each a lookup by key. As plain joins they
     * would scan a table for each row, wherever its statistics date from when it was empty.
     */
    private static final String NEXT = """
            select it.id, it.type, it.factId, it.revision, it.issuedAt, it.cause, it.inputKey, it.body from (
                select due.id as id, head.type as type, due.factId as factId, issued.revision as revision,
                       issued.issuedAt as issuedAt, issued.cause as cause, issued.inputKey as inputKey, issued.body as body,
                       sum(issued.size) over (order by due.id) - issued.size as bytesBefore
                from (%s) due
                join lateral (select f.type as type, f.revision as revision from FactEntity f
                      where f.id = due.factId order by f.id limit 1) head
                join lateral (select r.revision as revision, r.issuedAt as issuedAt, r.cause as cause,
                             r.inputKey as inputKey, r.body as body, r.size as size from FactRevisionEntity r
                      where r.factId = due.factId and r.revision = coalesce(due.revision, head.revision)
                      order by r.revision limit 1) issued) it
            where it.bytesBefore < 4194304 order by it.id""".formatted(DUE);

    /** A row of the outbox. With no revision, it stands for whichever is current when it is read. */
    public record Due(long row, String id, @Nullable Integer revision) {}

    public record Pending(long row, OutgoingRevision revision) {}

    public record Backlog(long depth, double ageSeconds) {}

    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    record Row(
            long row,
            String type,
            String id,
            int revision,
            Instant issuedAt,
            String cause,
            byte @Nullable [] inputKey,
            byte[] body) {
        Pending pending() {
            FactType known = Coded.parse(FactType.class, type).orElseThrow();
            return new Pending(row, new OutgoingRevision(known, id, revision, issuedAt, cause, inputKey, body));
        }
    }

    record Current(String id, int revision) {}

    record Oldest(long depth, @Nullable Instant queuedAt, Instant now) {}

    /** The oldest rows that are due, other than those of the held types. */
    public List<Due> due(Set<FactType> held) {
        return select(DUE, Due.class, held);
    }

    /** The first of the {@linkplain #due due rows} with their revisions: at least one, if there is any. */
    public List<Pending> next(Set<FactType> held) {
        return select(NEXT, Row.class, held).stream().map(Row::pending).toList();
    }

    private <T> List<T> select(String rows, Class<T> type, Set<FactType> held) {
        var query = getSession().createSelectionQuery(rows.formatted(held.isEmpty() ? "" : NOT_HELD), type);
        if (!held.isEmpty()) {
            query.setParameterList("held", held.stream().map(FactType::code).toList());
        }
        return query.list();
    }

    public void remove(List<Pending> published) {
        // As an array. Hibernate would translate a list of a thousand parameters anew each time.
        getSession()
                .createNativeMutationQuery("DELETE FROM outbox WHERE id = ANY (?1)")
                .setParameter(1, published.stream().mapToLong(Pending::row).toArray())
                .executeUpdate();
    }

    /** Lets other facts pass. The later revisions of this one wait with it. */
    public void postpone(Pending revision, Duration delay) {
        update("postponedUntil = instant + (?1) second where id = ?2", delay.toSeconds(), revision.row());
    }

    /** Queues the current revision of each fact that has moved on from the revision given for its id. */
    public void queueAgainIfNewer(Map<String, Integer> revisions) {
        getSession()
                .createSelectionQuery("select id, revision from FactEntity where id in ?1", Current.class)
                .setParameterList(1, revisions.keySet())
                .list()
                .stream()
                .filter(fact -> fact.revision() > revisions.getOrDefault(fact.id(), 0))
                .forEach(fact -> {
                    var row = new OutboxEntity();
                    row.factId = fact.id();
                    persist(row);
                });
    }

    public Backlog backlog() {
        Oldest oldest = getSession()
                .createSelectionQuery("select count(*), min(queuedAt), instant from OutboxEntity", Oldest.class)
                .getSingleResult();
        Instant since = oldest.queuedAt() == null ? oldest.now() : oldest.queuedAt();
        return new Backlog(
                oldest.depth(),
                Math.max(0, Duration.between(since, oldest.now()).toMillis() / 1e3));
    }
}
