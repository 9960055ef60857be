package io.eluate.intake;

import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.run.Acquisition;
import io.eluate.run.Peak;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a run's peak table, and tells which analyte each peak is. */
final class PeakReader {
    private final @Nullable Method method;
    private final @Nullable Role role;
    private final InputLimits limits;
    private final Problems problems;
    private final IdentityHashMap<Peak, String> paths = new IdentityHashMap<>();
    private final Map<String, String> firstOfAnalyte = new HashMap<>();

    PeakReader(@Nullable Method method, @Nullable Role role, InputLimits limits, Problems problems) {
        this.method = method;
        this.role = role;
        this.limits = limits;
        this.problems = problems;
    }

    /** Null where a peak is unreadable, as the method would then report it missing too. */
    @Nullable
    PeakTable read(JsonField run) {
        JsonField table = run.get("peaks");
        var none = new PeakTable(table.path(), List.of(), null, Acquisition.UNSTATED);
        if (role != null && !role.isInjection()) {
            return none;
        }
        var recorded = new RecordedPeaks(method, role, limits, problems);
        if (!table.isPresent()) {
            JsonField signals = run.get("signals");
            if (signals.isPresent() && !signals.isEmptyList()) {
                return recorded.ofSignals(signals);
            }
            if (run.get("file").isPresent()) {
                return recorded.ofFile(run.get("file"));
            }
            if (role != null) {
                table.expected(Expectation.PEAKS_OR_RECORDING);
            }
            return null;
        }
        if (table.size() > limits.peaks()) {
            table.reject(RunProblem.TOO_MANY_PEAKS, table.size(), limits.peaks());
            return null;
        }
        int before = problems.count();
        var peaks = new ArrayList<Peak>();
        for (JsonField item : table.items(Expectation.PEAKS)) {
            Peak peak = peak(item);
            if (peak != null) {
                peaks.add(peak);
                paths.put(peak, item.path());
            }
        }
        boolean readable = problems.count() == before;
        peaks.forEach(peak -> checkAmongOthers(peak, table));
        return readable ? recorded.beside(none.with(peaks), run) : null;
    }

    /** Of a stated peak, also once it has been marked, or named by its time. */
    String pathOf(Peak peak) {
        String path = paths.get(peak);
        return path != null
                ? path
                : paths.entrySet().stream()
                        .filter(stated -> stated.getKey()
                                .identifiedAs("")
                                .equals(peak.identifiedAs("").marked(false, false)))
                        .map(Map.Entry::getValue)
                        .min(Comparator.naturalOrder())
                        .orElse("peaks");
    }

    /** Null also for a peak that doesn't count: one with no area, or a dye's at another wavelength. */
    private @Nullable Peak peak(JsonField field) {
        if (!field.requireObject(Expectation.PEAK)) {
            return null;
        }
        JsonField time = field.get("retentionMin");
        if (!field.get("name").isPresent() && !time.isPresent()) {
            field.reject(RunProblem.UNIDENTIFIED_PEAK);
        }
        String name = field.get("name").optional(JsonField::text);
        Compound compound = name == null || method == null
                ? null
                : method.compoundNamed(name).orElse(null);
        Double retention = time.optional(JsonField::notNegative);
        Double area = field.get("area").notNegative();
        var peak = new Peak(
                name,
                compound == null ? null : compound.id(),
                measured(retention),
                requireNonNullElse(area, 0.0),
                figure(field, "height"),
                figure(field, "widthHalfMin"),
                figure(field, "widthBaseMin"),
                figure(field, "leftTenthMin"),
                figure(field, "rightTenthMin"),
                figure(field, "wavelengthNm"),
                null,
                null,
                null,
                List.of(),
                null,
                null);
        if (peak.area() == 0 || (compound != null && !compound.seenAt(peak.wavelengthNm()))) {
            return null;
        }
        if (compound != null && retention != null && retention == 0) {
            time.expected(Expectation.POSITIVE_TIME);
        } else if (role == Role.SUITABILITY && name != null && !time.isPresent()) {
            time.expected(Expectation.PEAK_TIME);
        }
        return peak;
    }

    private void checkAmongOthers(Peak peak, JsonField table) {
        String analyte = peak.analyte();
        if (analyte == null || method == null) {
            return;
        }
        String first = firstOfAnalyte.putIfAbsent(analyte, pathOf(peak));
        if (first != null
                && !method.compoundNamed(analyte).map(Compound::severalPeaks).orElse(false)) {
            table.reject(RunProblem.TWO_PEAKS, analyte, first, pathOf(peak));
        }
    }

    static @Nullable Double figure(JsonField peak, String key) {
        return measured(peak.get(key).optional(JsonField::notNegative));
    }

    /** Instruments write 0 for a figure that they could not measure. */
    static @Nullable Double measured(@Nullable Double figure) {
        return figure == null || figure <= 0 ? null : figure;
    }
}
