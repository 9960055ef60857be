package io.eluate.store.repository;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.eluate.fact.FactRevision;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEvidence;
import io.eluate.run.RunKey;
import io.eluate.run.Subject;
import io.eluate.store.InTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads what {@link ResultEvidence} is made from. Runs, their decodings and revisions are all kept, so the answer stays the same. */
@Singleton
public final class EvidenceReader {
    private final FactRevisionRepository facts;
    private final RunRepository runs;

    EvidenceReader(FactRevisionRepository facts, RunRepository runs) {
        this.facts = facts;
        this.runs = runs;
    }

    /** With no {@code revision}, the newest. */
    @InTransaction
    public Optional<ResultEvidence> of(String id, @Nullable Integer revision) {
        List<FactRevision> all = facts.revisions(FactType.RESULT, id);
        int wanted = requireNonNullElse(revision, all.size());
        if (wanted < 1 || wanted > all.size()) {
            return Optional.empty();
        }
        FactRevision issued = all.get(wanted - 1);
        Published<Result> fact = issued.as(Result.class);
        Set<String> causes = all.subList(0, wanted).stream()
                .flatMap(it -> it.causes().stream())
                .map(RunKey::runId)
                .collect(toSet());
        return Optional.of(ResultEvidence.of(
                all,
                wanted,
                runs.asReadAt(
                        fact.line(),
                        runs.ofSubject(
                                fact.line(), Subject.sample(fact.content().sample())),
                        issued.issuedAt()),
                runs.asReadAt(fact.line(), runs.ofRuns(fact.line(), causes), issued.issuedAt()),
                ResultEvidence.calibrationIds(fact).stream()
                        .flatMap(calibration -> facts.calibrationAt(calibration, issued.issuedAt()).stream())
                        .toList()));
    }
}
