package io.eluate.store.batch;

import io.eluate.fact.Alert;
import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is counted of a revision that a transaction has stored and queued.
 *
 * @param alert if it raises one
 * @param statuses of a current result's entries
 */
public record IssuedRevision(
        FactType type, Fact.State state, @Nullable Alert alert, List<Status> statuses) {
    IssuedRevision(FactType type, Fact.State state) {
        this(type, state, null, List.of());
    }

    static IssuedRevision of(Content content) {
        return new IssuedRevision(
                content.type(),
                Fact.State.CURRENT,
                content instanceof Alert alert ? alert : null,
                content instanceof Result result
                        ? result.analytes().stream().map(ResultEntry::status).toList()
                        : List.of());
    }
}
