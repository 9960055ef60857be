package io.eluate.method;

import io.eluate.fact.Rule;
import io.eluate.signal.IntegrationSettings;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method as its YAML file states it. */
public interface Definition {
    String id();

    /** The standard's designation, which starts every clause. */
    LocalizedText standard();

    LocalizedText title();

    /** All that it finds peaks of. */
    List<? extends Compound> compounds();

    /** The compounds that are calibrated, and that a run's maps may name. */
    default List<? extends Compound> analytes() {
        return compounds();
    }

    /** The ids of the entries that its results can have. */
    default List<String> entryIds() {
        return analytes().stream().map(Compound::id).toList();
    }

    /** The compounds that analytes are read against, and whose concentration a run may state. */
    default List<? extends Compound> internalStandards() {
        return List.of();
    }

    /** The standard's clause and next step for each rule that it has. Any other rule is Eluate's own. */
    Map<Rule, Guidance> alerts();

    ControlSchedule schedule();

    /** Absent where the integrator is left to itself. */
    @Nullable
    IntegrationSettings integration();

    default Cautions cautions() {
        return Cautions.NONE;
    }

    Procedure procedure();

    /** What a report calls an analyte or a result's entry. */
    default LocalizedText nameOf(String analyte) {
        return compounds().stream()
                .filter(compound -> compound.id().equals(analyte))
                .map(Compound::name)
                .findFirst()
                .orElseGet(() -> new LocalizedText(analyte, null));
    }

    /** The clause by which a result's entry is reported. */
    String resultClause(String entry);

    /** The clause by which an analyte is calibrated. */
    String calibrationClause(String analyte);

    /** The standard's clause for a rule, where it has one. */
    default @Nullable String clauseOf(Rule rule) {
        Guidance guidance = alerts().get(rule);
        return guidance == null ? null : guidance.clause();
    }

    /** A clause as published facts refer to it, in any language. */
    default String cite(String clause) {
        return standard().en() + ", " + clause;
    }

    /** Where the standard has a rule, and what it says to do: {@code onAction} if that differs from a warning's. */
    record Guidance(
            @Nullable String clause,
            @Nullable LocalizedText advice,
            @Nullable LocalizedText onAction) {}
}
