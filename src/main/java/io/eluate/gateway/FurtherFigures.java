package io.eluate.gateway;

import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import io.eluate.instrumentfile.Row;
import io.eluate.method.Compound;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Completes a table from blocks that list the same injections without areas. Chromeleon has their times and status on
 * its Overview, and may give heights and retention times blocks of their own.
 */
final class FurtherFigures {
    private FurtherFigures() {}

    static SequenceTable addTo(SequenceTable table, List<TableBlock> blocks, TableOptions options) {
        SequenceTable completed = table;
        for (TableBlock block : blocks) {
            if (block.components().components().isEmpty()) {
                completed = addTo(completed, block, options);
            }
        }
        return completed;
    }

    private static SequenceTable addTo(SequenceTable table, TableBlock block, TableOptions options) {
        Map<Integer, Row> listed;
        try {
            listed = block.numbered();
        } catch (UnusableInputException noListOfInjections) {
            return table;
        }
        Set<String> remarks = new LinkedHashSet<>();
        var rows = new ArrayList<TableRow>();
        for (TableRow row : table.rows()) {
            Row cells = listed.get(row.number());
            if (cells == null) {
                return table;
            }
            TableRow further = block.injection(cells, row.sequence(), row.number(), remarks::add);
            if (!further.name().equals(row.name())) {
                return table;
            }
            var faults = new ArrayList<Objection>();
            List<TablePeak> peaks = row.peaks().stream()
                    .map(peak -> completed(peak, block, cells, options, faults))
                    .toList();
            if (row.acquired() != null
                    && further.acquired() != null
                    && !further.acquired().equals(row.acquired())) {
                remarks.add("lists its injections with other times too, which are not read");
            }
            // Such workbooks were once sent by the timetable, and must keep those times.
            rows.add(row.with(peaks, row.covers()).objecting(faults).listedAs(further, !options.timetabled()));
        }
        return table.with(rows, remarks);
    }

    private static TablePeak completed(
            TablePeak peak, TableBlock block, Row cells, TableOptions options, List<Objection> faults) {
        String name = Objects.requireNonNull(peak.name());
        String id = options.compoundNamed(name).map(Compound::id).orElse(null);
        ComponentColumns.Figures figures =
                block.components().figuresOf(name, id, cells, id == null ? new ArrayList<>() : faults);
        return TablePeak.of(
                name,
                peak.retentionMin() != null ? peak.retentionMin() : positive(figures.retentionMin()),
                peak.area(),
                peak.height() != null ? peak.height() : positive(figures.height()));
    }

    private static @Nullable Double positive(@Nullable Double figure) {
        return figure != null && figure > 0 ? figure : null;
    }
}
