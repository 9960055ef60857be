package io.eluate.store.repository;

import com.google.common.collect.Lists;
import io.eluate.run.Line;
import io.eluate.run.ReceivedRun;
import io.eluate.run.Run;
import io.eluate.run.RunHistory;
import io.eluate.run.RunKey;
import io.eluate.run.Subject;
import io.eluate.store.InTransaction;
import io.eluate.store.StoredRun;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stored runs, for people to look at. */
@ApplicationScoped
@InTransaction
public class RunRepository implements PanacheRepositoryBase<RunEntity, RunEntity.Key> {
    private static final String OF_LINE =
            " from RunEntity where lineId = (select id from LineEntity where instrument = ?1 and method = ?2) and ";

    @SuppressWarnings("ArrayRecordComponent") // passed on, never compared
    record Row(byte[] decoded, Instant receivedAt) {}

    public RunHistory ofRuns(Line line, Collection<String> runIds) {
        return new RunHistory(
                select(Row.class, StoredRun.DECODED + ", receivedAt", line, "runId in ?3", runIds).stream()
                        .map(row -> new ReceivedRun(StoredRun.run(row.decoded()), row.receivedAt()))
                        .toList());
    }

    /** The runs that have ever been of this sample or calibration, with their revisions that are of another. */
    public RunHistory ofSubject(Line line, Subject subject) {
        return ofRuns(
                line,
                Set.copyOf(select(
                        String.class,
                        "runId",
                        line,
                        "subject = ?3 and subjectKind = ?4",
                        subject.name(),
                        subject.kind().code())));
    }

    /** The same revisions as they were decoded at that time, since a recomputation may have read them otherwise. */
    RunHistory asReadAt(Line line, RunHistory runs, Instant then) {
        var earlier = new HashMap<RunKey, Run>();
        getSession()
                .createSelectionQuery("""
                select decoded from EarlierDecodingEntity
                where lineId = (select id from LineEntity where instrument = ?1 and method = ?2)
                    and runId in ?3 and replacedAt > ?4
                order by replacedAt""", byte[].class)
                .setParameter(1, line.instrument())
                .setParameter(2, line.method())
                .setParameter(3, runs.runs().stream().map(Run::runId).distinct().toList())
                .setParameter(4, then)
                .list()
                .stream()
                .map(StoredRun::run)
                .forEach(run -> earlier.putIfAbsent(RunKey.of(run), run));
        return new RunHistory(Lists.transform(
                runs.revisions(),
                it -> new ReceivedRun(earlier.getOrDefault(RunKey.of(it.run()), it.run()), it.receivedAt())));
    }

    /** The bytes that were received. */
    public Optional<byte[]> original(Line line, String runId, int revision) {
        return select(byte[].class, "original", line, "runId = ?3 and revision = ?4", runId, revision).stream()
                .findFirst()
                .map(StoredRun::received);
    }

    private <T> List<T> select(Class<T> type, String columns, Line line, String condition, Object... values) {
        Object[] all =
                Lists.<Object>asList(line.instrument(), line.method(), values).toArray();
        return find("select " + columns + OF_LINE + condition, all)
                .project(type)
                .list();
    }
}
