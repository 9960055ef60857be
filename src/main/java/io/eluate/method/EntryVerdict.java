package io.eluate.method;

import io.eluate.fact.Determination;
import io.eluate.fact.Diagnosis;
import io.eluate.fact.Fault;
import io.eluate.fact.Flag;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEntry.Working;
import io.eluate.fact.Status;
import io.eluate.fact.Unit;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.Basis;
import io.eluate.run.Run;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where one entry of a result stands. Only {@link Reported} can carry a value. */
public sealed interface EntryVerdict {
    ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations);

    /** Whether a published entry has this verdict's status and figures. */
    default boolean agreesWith(ResultEntry published) {
        Function<ResultEntry, List<?>> figures = it -> Arrays.asList(
                it.status(), it.value(), it.uncertainty(), it.limit(), it.unit(), it.basis(), it.working());
        return figures.apply(published)
                .equals(figures.apply(entry(published.analyte(), published.clause(), Set.of(), List.of())));
    }

    /** The uncertainty is a bound at P = 0.95 if {@code working} has a δ. */
    record Reported(BigDecimal value, @Nullable BigDecimal uncertainty, Unit unit, Basis basis, Working working)
            implements EntryVerdict {
        @Override
        public ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations) {
            return new ResultEntry(
                    analyte,
                    Status.REPORTED,
                    null,
                    null,
                    value,
                    uncertainty,
                    null,
                    unit,
                    null,
                    basis,
                    List.copyOf(flags),
                    clause,
                    working,
                    determinations);
        }
    }

    /** Final, with no number: not detected, or out of range. */
    record Bounded(
            Status status,
            @Nullable BigDecimal limit,
            Unit unit,
            @Nullable Working working) implements EntryVerdict {
        @Override
        public ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations) {
            return new ResultEntry(
                    analyte,
                    status,
                    null,
                    null,
                    null,
                    null,
                    limit,
                    limit == null ? null : unit,
                    null,
                    null,
                    List.copyOf(flags),
                    clause,
                    working,
                    determinations);
        }
    }

    record NotFinal(Status status, Diagnosis diagnosis) implements EntryVerdict {
        public NotFinal(Diagnosis diagnosis) {
            this(diagnosis.reason().status(), diagnosis);
        }

        /** For the determinations of these runs, which don't agree. */
        public static NotFinal after(Acceptance acceptance, List<Run> runs) {
            return acceptance instanceof Acceptance.Rejected
                    ? new NotFinal(Status.REJECTED, Fault.KEEPS_DISAGREEING.in(runs))
                    : new NotFinal(Fault.PAIR_DISAGREES.in(runs.subList(0, 2)));
        }

        @Override
        public ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations) {
            return new ResultEntry(
                    analyte,
                    status,
                    diagnosis.reason(),
                    diagnosis,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    List.copyOf(flags),
                    clause,
                    null,
                    determinations);
        }
    }
}
