package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import io.eluate.method.Assessment;
import io.eluate.method.Injection;
import io.eluate.method.Procedure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The samples that one evaluation has looked at, each assessed once under the settled timeline. */
final class Samples {
    /** A sample with no runs left has no assessment. */
    record Assessed(Roster.Group group, List<Injection> injections, Optional<Assessment> assessment) {}

    private final Procedure procedure;
    private final Roster roster;
    private final Timeline timeline;
    private final Map<String, Assessed> assessed = new HashMap<>();

    Samples(Procedure procedure, Roster roster, Timeline timeline, List<Roster.Group> loaded) {
        this.procedure = procedure;
        this.roster = roster;
        this.timeline = timeline;
        loaded.forEach(this::assess);
    }

    List<Assessed> named(Set<String> ids) {
        roster.samples(Sets.difference(ids, assessed.keySet())).forEach(this::assess);
        return ids.stream().map(id -> requireNonNull(assessed.get(id))).toList();
    }

    private void assess(Roster.Group group) {
        List<Injection> injections =
                group.now().stream().map(timeline::injection).toList();
        assessed.put(
                group.name(),
                new Assessed(
                        group,
                        injections,
                        injections.isEmpty() ? Optional.empty() : Optional.of(procedure.assess(injections))));
    }
}
