package io.eluate.store.repository;

import static java.util.stream.Collectors.toMap;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import io.eluate.fact.Check;
import io.eluate.fact.Fact;
import io.eluate.fact.FactType;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.fact.ResultReadiness;
import io.eluate.fact.Rule;
import io.eluate.line.ControlChart;
import io.eluate.run.Code;
import io.eluate.run.Line;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What lines' latest checks, chart points and results show. Each is read when it is first asked for, and kept until its line's next batch. */
@Singleton
public final class LaterRuns {
    /** An analyte's last check that lies further back than this is not found. */
    private static final int CHECKS = 200;

    private static final int MOST_KEPT = 10_000;

    /** {@code question} says what was asked of the line as it stood after that batch. */
    private record Key<Q>(Line line, Instant lastBatchAt, Q question) {
        Key(LineStates.Reading of, Q question) {
            this(of.line(), of.lastBatchAt(), question);
        }
    }

    private record Topic(Rule rule, @Nullable String analyte) {}

    /** The outcome of a check, without its words. */
    public record LastCheck(boolean passed, String subject, OffsetDateTime acquiredAt) {}

    private final Cache<Key<FactType>, Map<Topic, LastCheck>> checks = cache(MOST_KEPT / 20);
    private final Cache<Key<Topic>, List<ControlChart.Point>> points = cache(MOST_KEPT);
    private final Cache<Key<Code>, Boolean> finals = cache(MOST_KEPT);
    private final FactRepository facts;
    private final FactRevisionRepository revisions;
    private final ChartRepository charts;

    LaterRuns(FactRepository facts, FactRevisionRepository revisions, ChartRepository charts) {
        this.facts = facts;
        this.revisions = revisions;
        this.charts = charts;
    }

    public Optional<LastCheck> lastCheck(LineStates.Reading of, Rule rule, @Nullable String analyte) {
        return Optional.ofNullable(kept(checks, new Key<>(of, FactType.CHECK), () -> lastChecks(of.line()))
                .get(new Topic(rule, analyte)));
    }

    /** One for each of the analyte's charts under this rule, of which each control material has its own. */
    public List<ControlChart.Point> lastPoints(LineStates.Reading of, Rule rule, String analyte) {
        return kept(
                points,
                new Key<>(of, new Topic(rule, analyte)),
                () -> charts.charts(of.line()).stream()
                        .filter(it -> it.chart().rule() == rule
                                && it.chart().analyte().equals(analyte))
                        .flatMap(it -> charts.points(it, Instant.MIN, Instant.MAX, 1).stream())
                        .toList());
    }

    public boolean isFinal(LineStates.Reading of, Code sample) {
        return kept(
                finals,
                new Key<>(of, sample),
                () -> revisions
                        .latest(Result.class, Fact.idOf(of.line(), FactType.RESULT, List.of(sample.key())))
                        .filter(result ->
                                !result.withdrawn() && result.content().readiness() == ResultReadiness.FINAL)
                        .isPresent());
    }

    private Map<Topic, LastCheck> lastChecks(Line line) {
        return facts.newest(Check.class, FactSearch.of(line.instrument(), line.method(), null), CHECKS).facts().stream()
                .map(Published::content)
                .collect(toMap(
                        check -> new Topic(check.rule(), check.analyte()),
                        check -> new LastCheck(check.passed(), check.subject(), check.acquiredAt()),
                        (newer, older) -> newer));
    }

    private static <K, V> Cache<K, V> cache(int size) {
        return CacheBuilder.newBuilder().maximumSize(size).build();
    }

    /** Not by the cache's own loader, which would wrap a failure of the database. */
    private static <K, V> V kept(Cache<K, V> cache, K key, Supplier<V> read) {
        V value = cache.getIfPresent(key);
        if (value == null) {
            value = read.get();
            cache.put(key, value);
        }
        return value;
    }
}
