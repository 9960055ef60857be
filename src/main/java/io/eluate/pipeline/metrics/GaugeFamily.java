package io.eluate.pipeline.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.Map;

/** Gauges of one name, whose labels come and go. A scrape reads memory alone, and never misses one that stays. */
final class GaugeFamily {
    private final MultiGauge gauges;
    private volatile Map<Tags, Long> values = Map.of();

    GaugeFamily(MeterRegistry registry, String name, String description) {
        gauges = MultiGauge.builder(name).description(description).register(registry);
    }

    void set(Map<Tags, Long> now) {
        values = Map.copyOf(now);
        var rows = new ArrayList<MultiGauge.Row<?>>();
        now.forEach((tags, first) -> rows.add(MultiGauge.Row.of(tags, () -> values.getOrDefault(tags, first))));
        gauges.register(rows);
    }
}
