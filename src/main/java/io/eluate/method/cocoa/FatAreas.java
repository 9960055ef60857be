package io.eluate.method.cocoa;

import io.eluate.run.Peak;
import io.eluate.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Areas in a chromatogram of a fat. */
final class FatAreas {
    private FatAreas() {}

    /** 0 with no peak. */
    static double of(Run run, String compound) {
        return run.peakOf(compound).map(Peak::area).orElse(0.0);
    }

    /** Every peak but the solvent's enters some figure, if only through ΣA. */
    static List<Peak> counting(Run run) {
        return run.peaks().stream()
                .filter(peak -> !CocoaDefinition.SOLVENT.equals(peak.analyte()))
                .toList();
    }

    /** ΣA: as stated, or every peak that is a TAG. */
    static double ofAllTags(Run run, @Nullable Double stated) {
        return stated != null
                ? stated
                : run.peaks().stream()
                        .filter(peak -> !CocoaDefinition.CHOLESTANE.equals(peak.analyte())
                                && !CocoaDefinition.SOLVENT.equals(peak.analyte()))
                        .mapToDouble(Peak::area)
                        .sum();
    }
}
