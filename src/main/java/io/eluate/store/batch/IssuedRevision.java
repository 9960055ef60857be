package io.eluate.store.batch;

import io.eluate.fact.Alert;
import io.eluate.fact.Content;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Status;
import io.eluate.store.outbox.OutgoingRevision;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A revision that a transaction stores and queues, with what is counted of it.
 *
 * @param alert if it raises one
 * @param statuses of a current result's entries
 */
public record IssuedRevision(
        OutgoingRevision outgoing,
        @Nullable String definition,
        Fact.State state,
        @Nullable Alert alert,
        List<Status> statuses) {

    static IssuedRevision of(OutgoingRevision outgoing, Fact fact) {
        Content content = fact.content();
        return new IssuedRevision(
                outgoing,
                fact.definition(),
                Fact.State.CURRENT,
                content instanceof Alert alert ? alert : null,
                content instanceof Result result
                        ? result.analytes().stream().map(ResultEntry::status).toList()
                        : List.of());
    }

    static IssuedRevision withdrawal(OutgoingRevision outgoing, String definition) {
        return new IssuedRevision(outgoing, definition, Fact.State.WITHDRAWN, null, List.of());
    }

    public FactType type() {
        return outgoing.type();
    }
}
