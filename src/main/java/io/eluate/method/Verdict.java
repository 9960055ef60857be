package io.eluate.method;

import io.eluate.fact.Determination;
import io.eluate.fact.Flag;
import io.eluate.fact.Reason;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.ResultEntry.Working;
import io.eluate.fact.Status;
import io.eluate.fact.Unit;
import io.eluate.metrology.Acceptance;
import io.eluate.metrology.Basis;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where one entry of a result stands. Only {@link Reported} can carry a value. */
public sealed interface Verdict {
    ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations);

    /** The uncertainty is a bound at P = 0.95 if {@code working} has a δ. */
    record Reported(BigDecimal value, @Nullable BigDecimal uncertainty, Unit unit, Basis basis, Working working)
            implements Verdict {
        @Override
        public ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations) {
            String text = value.toPlainString()
                    + (uncertainty == null ? "" : " ± " + uncertainty.toPlainString())
                    + " " + unit.code()
                    + (working.delta() == null ? "" : " (P = 0.95)");
            return new ResultEntry(
                    analyte,
                    Status.REPORTED,
                    null,
                    value,
                    uncertainty,
                    null,
                    unit,
                    text,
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
            @Nullable Working working) implements Verdict {
        @Override
        public ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations) {
            String text = limit == null
                    ? "not detected"
                    : (status == Status.ABOVE_RANGE ? "> " : "< ") + limit.toPlainString() + " " + unit.code();
            return new ResultEntry(
                    analyte,
                    status,
                    null,
                    null,
                    null,
                    limit,
                    limit == null ? null : unit,
                    text,
                    null,
                    List.copyOf(flags),
                    clause,
                    working,
                    determinations);
        }
    }

    record NotFinal(Status status, Reason reason) implements Verdict {
        public NotFinal(Reason reason) {
            this(reason.status(), reason);
        }

        /** For determinations that don't agree. */
        public static NotFinal after(Acceptance acceptance) {
            return new NotFinal(
                    acceptance instanceof Acceptance.Rejected ? Status.REJECTED : Status.REPEAT, Reason.REPEATABILITY);
        }

        @Override
        public ResultEntry entry(String analyte, String clause, Set<Flag> flags, List<Determination> determinations) {
            String text = "no result: " + status.code() + " (" + reason.code() + ")";
            return new ResultEntry(
                    analyte,
                    status,
                    reason,
                    null,
                    null,
                    null,
                    null,
                    text,
                    null,
                    List.copyOf(flags),
                    clause,
                    null,
                    determinations);
        }
    }
}
