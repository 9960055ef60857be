package io.eluate.store.batch;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.eluate.fact.Difference;
import io.eluate.fact.FactType;
import io.eluate.json.Json;
import io.eluate.run.Line;
import io.eluate.run.RunKey;
import io.eluate.store.batch.FreshLine.Compared;
import io.eluate.store.batch.RecomputationOutcome.FactCounts;
import io.eluate.store.batch.RecomputationOutcome.RunCounts;
import io.eluate.store.batch.RunRereader.Reread;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Counts what a recomputation finds, and works out its digest. */
final class RecomputationTally {
    private record Kind(FactType type, @Nullable Difference difference) {}

    private final String definition;

    /** Leaves out what stays as it is, so that a preview outlasts the runs that arrive while it is read. */
    private final Hasher digest = Hashing.sha256().newHasher();

    private final Multiset<Kind> facts = HashMultiset.create();
    private final Set<String> reports = new HashSet<>();
    private int runs;
    private int readDifferently;
    private int rejected;
    private int excluded;
    private int reopened;

    RecomputationTally(Line line, String definition) {
        this.definition = definition;
        note(line, definition);
    }

    void count(Reread reread) {
        runs++;
        if (reread.rejection() == null) {
            readDifferently += reread.differs() ? 1 : 0;
        } else {
            rejected++;
            excluded += reread.differs() ? 1 : 0;
            note(RunKey.of(reread.run()), reread.differs());
        }
    }

    void count(Compared fact) {
        Difference difference = fact.difference().orElse(null);
        facts.add(new Kind(fact.type(), difference));
        if (difference != null) {
            reopened += difference == Difference.CHANGED && fact.acknowledged() ? 1 : 0;
            note(fact.id(), fact.storedDigest(), fact.digest());
        }
    }

    void countReports(List<String> ids) {
        reports.addAll(ids);
    }

    /** Ends the count. */
    RecomputationOutcome outcome() {
        return new RecomputationOutcome(
                definition,
                HexFormat.of().formatHex(digest.hash().asBytes(), 0, 16),
                new RunCounts(runs, readDifferently, rejected, excluded),
                counts(FactType.RESULT),
                counts(FactType.CALIBRATION),
                counts(FactType.CHECK),
                counts(FactType.ALERT),
                counts(FactType.CONFORMITY),
                reopened,
                reports.size());
    }

    private FactCounts counts(FactType type) {
        return new FactCounts(
                facts.count(new Kind(type, Difference.CHANGED)),
                facts.count(new Kind(type, Difference.ADDED)),
                facts.count(new Kind(type, Difference.WITHDRAWN)),
                facts.count(new Kind(type, null)));
    }

    private void note(@Nullable Object... parts) {
        digest.putBytes(Json.bytes(parts));
    }
}
