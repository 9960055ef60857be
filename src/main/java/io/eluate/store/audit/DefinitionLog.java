package io.eluate.store.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import io.eluate.audit.Actor;
import io.eluate.audit.AuditAction;
import io.eluate.audit.AuditDetails;
import io.eluate.audit.AuditEntry;
import io.eluate.audit.JsonChanges;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.store.Sql;
import io.eluate.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Enters in the trail how the methods and specifications that the service starts with differ from the last ones. */
@Singleton
public final class DefinitionLog {
    private static final Logger LOG = Logger.getLogger(DefinitionLog.class);

    /** A method, a method on one instrument, or a specification. What it lacks is empty. */
    private record Subject(String instrument, String method, String specification) {}

    private final Transactions transactions;
    private final Clock clock;

    public DefinitionLog(Transactions transactions, Clock clock) {
        this.transactions = transactions;
        this.clock = clock;
    }

    public void record(MethodCatalog catalog) {
        var today = new LinkedHashMap<Subject, byte[]>();
        catalog.methods().forEach(method -> today.put(new Subject("", method.id(), ""), method.definitionJson()));
        catalog.ownSettings()
                .forEach((line, method) ->
                        today.put(new Subject(line.instrument(), line.method(), ""), method.definitionJson()));
        catalog.specifications().forEach(it -> today.put(new Subject("", "", it.id()), Json.bytes(it)));
        transactions.run(sql -> {
            var chains = new AuditChains(sql);
            chains.lockGeneral();
            Map<Subject, byte[]> last = ImmutableMap.copyOf(sql.query(
                    "SELECT instrument, method, specification, json FROM definition_in_force ORDER BY 1, 2, 3",
                    row -> Map.entry(
                            new Subject(row.getString(1), row.getString(2), row.getString(3)), row.getBytes(4))));
            for (Subject subject : Sets.union(today.keySet(), last.keySet())) {
                if (!Arrays.equals(last.get(subject), today.get(subject))) {
                    chains.append(entry(subject, last.get(subject), today.get(subject)));
                    replace(sql, subject, today.get(subject));
                }
                if (!today.containsKey(subject) && !subject.specification().isEmpty()) {
                    LOG.warnf(
                            "The specification %s was there at the last start, and is gone. Nothing is judged by it now",
                            subject.specification());
                }
            }
        });
    }

    private AuditEntry entry(Subject subject, byte @Nullable [] before, byte @Nullable [] after) {
        AuditAction action = before == null
                ? AuditAction.DEFINITION_ADOPTED
                : after == null ? AuditAction.DEFINITION_REMOVED : AuditAction.DEFINITION_CHANGED;
        return new AuditEntry(
                clock.instant(),
                action,
                Actor.SERVICE,
                null,
                new AuditEntry.About(
                        Strings.emptyToNull(subject.instrument()),
                        Strings.emptyToNull(subject.method()),
                        null,
                        null,
                        null,
                        null),
                AuditDetails.ofDefinition(
                        Strings.emptyToNull(subject.specification()),
                        after == null ? null : Json.digestOf(after),
                        before == null || after == null
                                ? List.of()
                                : JsonChanges.between(
                                        Json.read(before, JsonNode.class), Json.read(after, JsonNode.class))));
    }

    /** Each is also kept by its hash, so that an entry's definition can be looked up for ever. */
    private static void replace(Sql sql, Subject subject, byte @Nullable [] json) {
        sql.execute(
                "DELETE FROM definition_in_force WHERE (instrument, method, specification) = (?, ?, ?)",
                subject.instrument(),
                subject.method(),
                subject.specification());
        if (json != null) {
            sql.execute(
                    "INSERT INTO definition_in_force VALUES (?, ?, ?, ?)",
                    subject.instrument(),
                    subject.method(),
                    subject.specification(),
                    json);
            sql.execute(
                    "INSERT INTO definition (hash, method, json) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    Json.digestOf(json),
                    subject.method(),
                    json);
        }
    }
}
