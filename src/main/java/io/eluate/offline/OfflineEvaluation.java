package io.eluate.offline;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.eluate.fact.Fact;
import io.eluate.fact.Rejection;
import io.eluate.intake.AcceptedInput;
import io.eluate.intake.ArrivedRevisions;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.intake.IntakeOutcome;
import io.eluate.intake.RejectedInput;
import io.eluate.line.Evaluation;
import io.eluate.line.LineHistory;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.UnusedSettings;
import io.eluate.run.Line;
import io.eluate.wording.FactWording;
import io.eluate.wording.Language;
import io.eluate.wording.ProblemWording;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The current facts of a set of runs, by the service's own code, with no broker and no database. Used once. */
public final class OfflineEvaluation {
    /**
     * A rejected input.
     *
     * @param origin where it was first seen, such as a file and line
     */
    public record Rejected(String origin, Fact fact) {
        public Rejection content() {
            return (Rejection) fact.content();
        }
    }

    /**
     * What became of the input.
     *
     * @param accepted revisions of runs, each counted once
     * @param excluded runs whose highest revision takes no part
     * @param rejected each once, in the order received
     */
    public record Summary(int accepted, int excluded, int repeats, List<Rejected> rejected) {}

    /** Takes a line's facts: by type, then in the order of injection, each id once. */
    @FunctionalInterface
    public interface Listener {
        void accept(Line line, Method method, List<Fact> facts);
    }

    private record Arrival(long number, String origin, IntakeOutcome outcome) {}

    private static final Comparator<Fact> IN_ORDER = comparing(
                    (Fact fact) -> fact.content().type())
            .thenComparing(fact -> requireNonNullElse(fact.content().acquiredAt(), OffsetDateTime.MIN))
            .thenComparing(
                    fact -> fact.content().identity(), Comparators.lexicographical(Comparator.<String>naturalOrder()));

    private final MethodCatalog catalog;
    private final Language language;
    private final Intake intake;
    private final NavigableMap<Line, List<Arrival>> lines =
            new TreeMap<>(comparing(Line::instrument).thenComparing(Line::method));
    private final Map<String, Arrival> rejections = new HashMap<>();
    private long arrivals;

    public OfflineEvaluation(MethodCatalog catalog, Language language, InputLimits limits, Clock clock) {
        this.catalog = catalog;
        this.language = language;
        this.intake = new Intake(catalog, limits, clock);
    }

    /** Every current fact of these runs, in English, with the rejections last. */
    public static List<Fact> factsOf(MethodCatalog catalog, Iterable<byte[]> runs) {
        var evaluation = new OfflineEvaluation(catalog, Language.EN, InputLimits.DEFAULT, Clock.systemUTC());
        runs.forEach(run -> evaluation.add(run, ""));
        var all = new ArrayList<Fact>();
        Summary summary = evaluation.evaluate((line, method, facts) -> all.addAll(facts));
        summary.rejected().forEach(rejected -> all.add(rejected.fact()));
        return all;
    }

    public void add(byte[] run, String origin) {
        var arrival = new Arrival(arrivals++, origin, intake.read(run));
        if (arrival.outcome() instanceof AcceptedInput accepted) {
            lines.computeIfAbsent(accepted.run().line(), line -> new ArrayList<>())
                    .add(arrival);
        } else if (arrival.outcome() instanceof RejectedInput rejected) {
            rejections.putIfAbsent(rejected.rejection().id(), arrival);
        }
    }

    /** Of the runs that have been added, and not yet evaluated. */
    public List<UnusedSettings> unusedSettings() {
        return catalog.settingsUnusedBy(lines.keySet());
    }

    /** Works through the lines one at a time, and lets each go once the listener has its facts. */
    public Summary evaluate(Listener listener) {
        int accepted = 0;
        int excluded = 0;
        int repeats = 0;
        while (!lines.isEmpty()) {
            Line line = lines.firstKey();
            ArrivedRevisions arrived = sort(requireNonNull(lines.remove(line)));
            accepted += arrived.fresh().size();
            excluded += (int) arrived.changes().stream()
                    .filter(change -> change.after().excluded() != null)
                    .count();
            repeats += arrived.repeats();
            Method method = catalog.methodFor(line);
            var wording = new FactWording(method, line, language);
            var facts = new HashMap<String, Fact>();
            Evaluation.of(method, line, LineHistory.EMPTY, arrived.changes()).facts().values().stream()
                    .flatMap(List::stream)
                    .map(wording::fact)
                    .forEach(fact -> facts.put(fact.id(), fact));
            listener.accept(
                    line, method, facts.values().stream().sorted(IN_ORDER).toList());
        }
        List<Rejected> rejected = rejections.values().stream()
                .sorted(Comparator.comparingLong(Arrival::number))
                .map(arrival -> new Rejected(
                        arrival.origin(),
                        new ProblemWording(language).rejection(((RejectedInput) arrival.outcome()).rejection())))
                .toList();
        return new Summary(accepted, excluded, repeats, rejected);
    }

    private ArrivedRevisions sort(List<Arrival> line) {
        ArrivedRevisions arrived = ArrivedRevisions.of(
                List.of(), Lists.transform(line, arrival -> (AcceptedInput) arrival.outcome()), intake);
        if (arrived.refused().isEmpty()) {
            return arrived;
        }
        Map<String, RejectedInput> conflicts = Maps.uniqueIndex(
                arrived.refused(), conflict -> conflict.content().sha256());
        for (Arrival arrival : line) {
            RejectedInput conflict =
                    conflicts.get(RejectedInput.sha256(((AcceptedInput) arrival.outcome()).original()));
            if (conflict != null) {
                rejections.putIfAbsent(
                        conflict.rejection().id(), new Arrival(arrival.number(), arrival.origin(), conflict));
            }
        }
        return arrived;
    }
}
