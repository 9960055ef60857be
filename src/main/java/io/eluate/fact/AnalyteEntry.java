package io.eluate.fact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One analyte's part of a result or of a calibration. */
public interface AnalyteEntry {
    String analyte();

    /** What keeps it from being final or accepted. */
    @Nullable
    Diagnosis diagnosis();

    /** Each diagnosis once, with the analytes that share it, in the order of the entries. */
    static Map<Diagnosis, List<String>> byDiagnosis(List<? extends AnalyteEntry> entries) {
        var analytes = new LinkedHashMap<Diagnosis, List<String>>();
        for (AnalyteEntry entry : entries) {
            Diagnosis diagnosis = entry.diagnosis();
            if (diagnosis != null) {
                analytes.computeIfAbsent(diagnosis, first -> new ArrayList<>()).add(entry.analyte());
            }
        }
        return analytes;
    }
}
