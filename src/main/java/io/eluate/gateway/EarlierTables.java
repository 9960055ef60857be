package io.eluate.gateway;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.eluate.instrumentfile.InstrumentFile.TablePeak;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A table's rows as earlier releases sent them. They read no column Peak Height, and no block or worksheet without
 * areas, so their runs may lack heights, retention times and conditions that the very same file gives today.
 */
final class EarlierTables {
    private static final Set<SequenceColumn> CONDITIONS = Set.of(
            SequenceColumn.INJECTION_VOLUME,
            SequenceColumn.INTERRUPTED,
            SequenceColumn.DETECTOR,
            SequenceColumn.AREA_UNIT);

    private EarlierTables() {}

    /** The fields that can only have come from the table. */
    static Set<String> conditions(RunDraft draft) {
        return CONDITIONS.stream()
                .filter(column -> draft.entry().cells().keySet().stream().noneMatch(cell -> cell.column() == column))
                .map(SequenceColumn::field)
                .collect(Collectors.toSet());
    }

    /** What they may have made of this draft's row and entry. */
    static List<RunDraft> forms(RunDraft draft) {
        ExportedInjection injection = draft.injection();
        TableRow row = injection.row();
        if (row == null) {
            return List.of();
        }
        var forms = new ArrayList<RunDraft>();
        for (List<Boolean> kept : Lists.cartesianProduct(List.of(true, false), List.of(true, false))) {
            List<TablePeak> peaks = row.peaks().stream()
                    .map(peak -> TablePeak.of(
                            peak.name(),
                            kept.get(0) ? peak.retentionMin() : null,
                            peak.area(),
                            kept.get(1) ? peak.height() : null))
                    .toList();
            var earlier = ExportedInjection.of(injection.file(), injection.fileDigest(), row.with(peaks, row.covers()));
            for (Set<String> lacked : Sets.powerSet(conditions(draft))) {
                forms.add(new RunDraft(
                        earlier,
                        draft.fields().deepCopy().remove(lacked),
                        draft.acquiredAt(),
                        draft.ownTime(),
                        draft.entry()));
            }
        }
        return forms;
    }
}
