package io.eluate.line;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import io.eluate.fact.Rule;
import io.eluate.json.Coded;
import io.eluate.json.Json;
import io.eluate.metrology.ChartKind;
import io.eluate.metrology.ChartRule;
import io.eluate.metrology.ShewhartChart;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of a line's control charts. Only those of a control have a material. */
public record ControlChart(
        Rule rule, String analyte, @Nullable String material) {
    /** What the names of charts' series start with. */
    public static final String TRACKS = "chart/";

    /** No id has a tab in it. */
    private static final char SEPARATOR = '\t';

    /**
     * A point, in units of σ.
     *
     * @param firstRun that of the sample's result
     * @param value the control's reported value
     */
    public record Point(
            String sample,
            @Nullable String firstRun,
            String runId,
            OffsetDateTime acquiredAt,
            BigDecimal point,
            @Nullable BigDecimal value,
            List<ChartRule> signals) {}

    /** What a sample brings. The precision chart works out its point from this value and the one before. */
    record SampleValue(
            String sample,
            @Nullable String firstRun,
            OffsetDateTime acquiredAt,
            @Nullable BigDecimal point,
            @Nullable BigDecimal value) {}

    record State(ShewhartChart chart, @Nullable BigDecimal value) {
        static final State EMPTY = new State(ShewhartChart.EMPTY, null);
    }

    public static ControlChart ofTrack(String track) {
        List<String> parts = Splitter.on(SEPARATOR).splitToList(track.substring(TRACKS.length()));
        return new ControlChart(
                Coded.parse(Rule.class, parts.get(0)).orElseThrow(),
                parts.get(1),
                parts.size() > 2 ? parts.get(2) : null);
    }

    /** The point in a checkpoint of a chart's series. A precision chart's first control has none. */
    public static Optional<Point> pointIn(Checkpoint checkpoint) {
        IncrementalFold.Link<SampleValue, State> link =
                Json.read(requireNonNull(checkpoint.json()), IncrementalFold.linkType(SampleValue.class, State.class));
        SampleValue entry = link.input();
        ShewhartChart chart = link.after().chart();
        return chart.newest()
                .map(point -> new Point(
                        entry.sample(),
                        entry.firstRun(),
                        checkpoint.position().runId(),
                        entry.acquiredAt(),
                        point,
                        entry.value(),
                        chart.signals()));
    }

    public String track() {
        return TRACKS + rule.code() + SEPARATOR + analyte + (material == null ? "" : SEPARATOR + material);
    }

    public ChartKind kind() {
        return rule == Rule.CHART_TRUENESS ? ChartKind.DEVIATION : ChartKind.RANGE;
    }
}
