package io.eluate.pipeline;

import static java.util.stream.Collectors.toSet;

import io.eluate.line.LineState;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.UnusedSettings;
import io.eluate.run.Line;
import io.eluate.store.repository.LineStates;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Each line's state, from the database, so that every instance shows every line. */
@Singleton
final class LineGauges extends Survey {
    private static final Logger LOG = Logger.getLogger(LineGauges.class);

    private final LineStates lines;
    private final MethodCatalog catalog;
    private final Set<Line> warnedOf = ConcurrentHashMap.newKeySet();
    private final GaugeFamily unusedSettings;
    private final GaugeFamily inControl;
    private final GaugeFamily holds;
    private final GaugeFamily calibrationAge;

    LineGauges(MeterRegistry registry, LineStates lines, MethodCatalog catalog) {
        super(registry, "database");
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
    void readAtStart() {
        try {
            readNow();
        } catch (RuntimeException e) {
            LOG.warnf("The lines' gauges will come later: %s", e.getMessage());
        }
    }

    @Override
    void read() {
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
