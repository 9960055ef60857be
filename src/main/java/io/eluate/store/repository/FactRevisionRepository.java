package io.eluate.store.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Multimaps;
import io.eluate.fact.Calibration;
import io.eluate.fact.Content;
import io.eluate.fact.FactRevision;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.json.Json;
import io.eluate.run.RunKey;
import io.eluate.store.InTransaction;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every revision of every fact. Revisions are only ever added. */
@ApplicationScoped
@InTransaction
public class FactRevisionRepository implements PanacheRepositoryBase<FactRevisionEntity, FactRevisionEntity.Key> {
    private static final String OF_FACT =
            "select r from FactEntity f join FactRevisionEntity r on r.factId = f.id where f.id = ?1 and f.type = ?2";

    private final RecomputationRepository recomputations;

    FactRevisionRepository(RecomputationRepository recomputations) {
        this.recomputations = recomputations;
    }

    /** Oldest first, and none for an unknown fact. */
    public List<FactRevision> revisions(FactType type, String id) {
        return list(OF_FACT + " order by r.revision", id, type.code()).stream()
                .map(row -> new FactRevision(
                        row.issuedAt,
                        List.of(Json.read(row.cause.getBytes(UTF_8), RunKey[].class)),
                        row.recomputation == null ? null : recomputations.withId(row.recomputation),
                        row.body))
                .toList();
    }

    /** The newest revision, which may be a withdrawal. */
    public <C extends Content> Optional<Published<C>> latest(Class<C> type, String id) {
        return find(
                        OF_FACT + " and r.revision = f.revision",
                        id,
                        FactType.of(type).code())
                .singleResultOptional()
                .map(row -> Published.read(row.body, type));
    }

    /** The last revision that had been issued by then. */
    Optional<Calibration> calibrationAt(String id, Instant then) {
        return find("factId = ?1 and issuedAt <= ?2 order by revision desc", id, then)
                .firstResultOptional()
                .map(row -> Json.read(row.body, Calibration.class));
    }

    /**
     * By fact. They match the heads even if a fact has moved on since. There is one query for each revision
     * number, so that each is a plain look-up by the primary key.
     */
    Map<String, byte[]> bodiesOf(List<FactEntity> heads) {
        return Multimaps.index(heads, head -> head.revision).asMap().entrySet().stream()
                .flatMap(same -> list(
                        "factId in ?1 and revision = ?2",
                        same.getValue().stream().map(head -> head.id).toList(),
                        same.getKey())
                        .stream())
                .collect(toMap(row -> row.factId, row -> row.body));
    }
}
