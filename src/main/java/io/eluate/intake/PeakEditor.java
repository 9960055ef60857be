package io.eluate.intake;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import io.eluate.fact.ProblemPart;
import io.eluate.fact.RunProblem;
import io.eluate.intake.PeakDrawer.Drawn;
import io.eluate.intake.PeakEditReader.Stated;
import io.eluate.method.Method;
import io.eluate.run.ManualIntegration;
import io.eluate.run.Peak;
import io.eluate.run.PeakEdit;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies a run's manual edits to its peaks, before any peak is named by its time. */
final class PeakEditor {
    /** How far an edit's time may be from a peak of unknown width: the rounding of a printed time. */
    private static final double NEAR_MIN = 0.005;

    /** {@code manual} is absent where the run has no edits. */
    record Edited(PeakTable table, @Nullable ManualIntegration manual) {}

    private final Method method;
    private final PeakTable table;
    private final PeakDrawer drawer;
    /** Each peak that an edit has claimed, with that edit. Two stated peaks may be equal. */
    private final IdentityHashMap<Peak, Stated> claimed = new IdentityHashMap<>();

    private PeakEditor(Method method, Role role, PeakTable table) {
        this.method = method;
        this.table = table;
        this.drawer = new PeakDrawer(table, role);
    }

    /** Null once a problem is noted. */
    static @Nullable Edited apply(JsonField run, Method method, Role role, PeakTable table) {
        JsonField field = run.get(PeakEditReader.FIELD);
        if (!field.isPresent()) {
            return new Edited(table, null);
        }
        PeakEditReader.Edits stated = new PeakEditReader(method).read(field);
        return stated == null ? null : new PeakEditor(method, role, table).apply(stated, field);
    }

    private @Nullable Edited apply(PeakEditReader.Edits stated, JsonField field) {
        int before = field.problems().count();
        var edits = new ArrayList<PeakEdit>();
        var peaks = new ArrayList<Peak>();
        for (Stated each : stated.edits()) {
            Optional.ofNullable(each.edit().baseline())
                    .flatMap(line -> drawer.draw(each, line))
                    .ifPresent(drawn -> {
                        peaks.add(inPlaceOfThoseUnder(drawn));
                        edits.add(each.edit().inChannel(drawn.peak().wavelengthNm()));
                    });
        }
        for (Stated each : stated.edits()) {
            if (each.edit().baseline() == null) {
                peakOf(each)
                        .filter(peak -> claim(peak, each))
                        .ifPresent(peak -> edits.add(each.edit().pointingAt(peak)));
            }
        }
        table.peaks().forEach(peak -> afterEdits(peak).ifPresent(peaks::add));
        if (!table.integrated().isEmpty()) {
            peaks.sort(comparing(Peak::wavelengthNm, Comparator.nullsFirst(Comparator.<Double>naturalOrder()))
                    .thenComparing(peak -> requireNonNull(peak.retentionMin())));
        }
        RecordedPeaks.checkOneOfEach(method, field.get("edits"), peaks);
        List<Peak> replaced =
                table.peaks().stream().filter(claimed::containsKey).toList();
        return field.problems().count() > before
                ? null
                : new Edited(
                        table.with(peaks),
                        new ManualIntegration(stated.reason(), stated.by(), List.copyOf(edits), replaced));
    }

    /** Drawing cannot mend a trace that is clipped or cut, and it keeps a name that a vendor's table lent. */
    private Peak inPlaceOfThoseUnder(Drawn drawn) {
        List<Peak> under = table.peaks().stream().filter(drawn::covers).toList();
        under.forEach(peak -> claimed.put(peak, drawn.stated()));
        Peak peak = drawn.peak()
                .marked(
                        drawn.peak().isClipped() || under.stream().anyMatch(Peak::isClipped),
                        under.stream().anyMatch(Peak::isCut));
        if (drawn.stated().edit().identifies()) {
            return identified(peak, drawn.stated());
        }
        List<Peak> named = under.stream().filter(it -> !it.isUnnamed()).toList();
        if (named.stream()
                        .map(it -> it.analyte() != null ? it.analyte() : it.name())
                        .distinct()
                        .count()
                > 1) {
            drawn.stated()
                    .field()
                    .get("name")
                    .reject(
                            RunProblem.NAMED_PEAKS_JOINED,
                            ProblemPart.and(named.stream()
                                    .limit(5)
                                    .map(PeakTable::describe)
                                    .toList()));
        }
        return named.isEmpty()
                ? peak.byHand(null, null)
                : peak.byHand(named.get(0).name(), named.get(0).analyte());
    }

    private Optional<Peak> afterEdits(Peak peak) {
        Stated edit = claimed.get(peak);
        if (edit == null) {
            return Optional.of(drawer.besideTheDrawn(peak));
        }
        return edit.edit().baseline() != null || edit.edit().removes()
                ? Optional.empty()
                : Optional.of(identified(drawer.besideTheDrawn(peak), edit));
    }

    private Peak identified(Peak peak, Stated stated) {
        String id = stated.edit().name();
        if (id == null) {
            return peak.byHand(Peak.OTHER_COMPOUND, null);
        }
        if (!method.compoundNamed(id).orElseThrow().readAt(peak.wavelengthNm(), table.provenance())) {
            stated.field().get("name").reject(RunProblem.NAMED_OFF_WAVELENGTH, id, PeakTable.describe(peak));
        }
        return peak.byHand(id, id);
    }

    /** The nearest, since another integrator may put the apex a little elsewhere. */
    private Optional<Peak> peakOf(Stated stated) {
        PeakEdit edit = stated.edit();
        List<Peak> near = table.peaks().stream()
                .filter(peak ->
                        edit.wavelengthNm() == null || edit.wavelengthNm().equals(peak.wavelengthNm()))
                .filter(peak -> edit.area() == null || edit.area() == peak.area())
                .filter(peak -> distance(edit, peak)
                        <= Math.max(NEAR_MIN, peak.halfWidth().orElse(0) / 2))
                .sorted(comparingDouble(peak -> distance(edit, peak)))
                .toList();
        boolean unclear = near.size() > 1
                && (distance(edit, near.get(0)) == distance(edit, near.get(1))
                        || near.stream().map(Peak::wavelengthNm).distinct().count() > 1);
        if (near.isEmpty() || unclear) {
            stated.field()
                    .get(edit.atMin() == null ? "area" : "atMin")
                    .reject(unclear ? RunProblem.SEVERAL_PEAKS_MATCH : RunProblem.NO_PEAK_MATCHES);
            return Optional.empty();
        }
        return Optional.of(near.get(0));
    }

    private static double distance(PeakEdit edit, Peak peak) {
        if (edit.atMin() == null) {
            return 0;
        }
        return peak.retentionMin() == null ? Double.POSITIVE_INFINITY : Math.abs(peak.retentionMin() - edit.atMin());
    }

    private boolean claim(Peak peak, Stated stated) {
        Stated earlier = claimed.putIfAbsent(peak, stated);
        if (earlier != null) {
            stated.field()
                    .reject(
                            RunProblem.EDITED_TWICE,
                            PeakTable.describe(peak),
                            earlier.field().path());
        }
        return earlier == null;
    }
}
