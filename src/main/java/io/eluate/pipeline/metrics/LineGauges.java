package io.eluate.pipeline.metrics;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Stopwatch;
import io.eluate.line.LineState;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.UnusedSettings;
import io.eluate.pipeline.kafka.OutageLog;
import io.eluate.run.Line;
import io.eluate.store.repository.LineStates;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Each line's state, from the database, so that every instance shows every line. */
@Singleton
public final class LineGauges {
    private static final Logger LOG = Logger.getLogger(LineGauges.class);
    private static final Duration PERIOD = Duration.ofSeconds(3);
    /** However many runs arrive, it rests this many times as long as it has worked, or for the period. */
    private static final int REST = 10;

    private final LineStates lines;
    private final MethodCatalog catalog;
    private final Set<Line> warnedOf = ConcurrentHashMap.newKeySet();
    private final GaugeFamily unusedSettings;
    private final GaugeFamily inControl;
    private final GaugeFamily holds;
    private final GaugeFamily calibrationAge;
    private final ReadingAge age;
    private final OutageLog log = new OutageLog("line gauges");
    private volatile boolean changed;
    private volatile Duration took = Duration.ZERO;

    LineGauges(MeterRegistry registry, LineStates lines, MethodCatalog catalog) {
        this.age = new ReadingAge(registry, "database");
        this.lines = lines;
        this.catalog = catalog;
        unusedSettings =
                new GaugeFamily(registry, "eluate.settings.unused", "Lines in the settings that have sent no run");
        inControl = new GaugeFamily(registry, "eluate.line.in.control", "1 if a sample injected now would not be held");
        holds = new GaugeFamily(registry, "eluate.line.hold", "1 for each reason that holds the line");
        calibrationAge = new GaugeFamily(
                registry, "eluate.calibration.age.seconds", "Of the oldest calibration that governs the line");
    }

    /** So that the first scrape after a restart has the lines. Gauges are no reason to refuse to start. */
    public void readNow() {
        changed = false;
        var clock = Stopwatch.createStarted();
        if (log.attempt(this::read)) {
            took = clock.elapsed();
            age.restart();
        }
    }

    /** Asks for a reading soon. */
    void changed() {
        changed = true;
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void readIfDue() {
        if (age.isOver(PERIOD) || (changed && age.isOver(took.multipliedBy(REST)))) {
            readNow();
        }
    }

    private void read() {
        var controlled = new HashMap<Tags, Long>();
        var reasons = new HashMap<Tags, Long>();
        var ages = new HashMap<Tags, Long>();
        List<LineState> states = lines.states(LineStates.Filter.ALL, null, Integer.MAX_VALUE);
        for (LineState line : states) {
            Tags tags = Tags.of("instrument", line.instrument(), "method", line.method());
            controlled.put(tags, line.inControl() ? 1L : 0L);
            line.holds()
                    .forEach(
                            hold -> reasons.put(tags.and("reason", hold.reason().code()), 1L));
            line.calibrations().forEach(calibration -> ages.merge(tags, calibration.ageSeconds(), Math::max));
        }
        holds.set(reasons);
        calibrationAge.set(ages);
        inControl.set(controlled);
        warnOfUnusedSettings(states.stream()
                .map(it -> new Line(it.instrument(), it.method()))
                .collect(toSet()));
    }

    private void warnOfUnusedSettings(Set<Line> running) {
        List<UnusedSettings> unused = catalog.settingsUnusedBy(running);
        for (UnusedSettings settings : unused) {
            if (warnedOf.add(settings.line())) {
                LOG.warnf("Check the settings file: %s", settings.message());
            }
        }
        unusedSettings.set(Map.of(Tags.empty(), (long) unused.size()));
    }
}
