package io.eluate.intake;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Phrase;
import io.eluate.fact.ProblemPart;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.method.PeakNaming;
import io.eluate.run.Peak;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names a run's unnamed peaks by the times at which its instrument elutes each compound. */
final class PeakNamer {

    /** A share of the smallest analyte's area. */
    private static final double NO_NEIGHBOUR = 0.01;

    /** Where one peak of a compound is expected. */
    private record Slot(Compound compound, double time) {
        double distance(Peak peak) {
            return Math.abs(requireNonNull(peak.retentionMin()) - time);
        }

        Phrase describe() {
            return ProblemPart.COMPOUND_AT.with(compound.id(), PeakTable.minutes(time));
        }
    }

    private final Method method;
    private final PeakNaming naming;
    private final PeakTable table;
    private final Problems problems;

    PeakNamer(Method method, PeakTable table, Problems problems) {
        this.method = method;
        this.naming = method.runRules().naming();
        this.table = table;
        this.problems = problems;
    }

    /** Null where that is ambiguous. A peak that gets no name stays the same object. */
    @Nullable
    PeakTable name(Role role) {
        if (!naming.roles().contains(role) || table.peaks().stream().noneMatch(PeakNamer::isUnnamed)) {
            return table;
        }
        int before = problems.count();
        List<Slot> slots = slots();
        Map<Peak, String> names = match(slots);
        nameFront(slots, names);
        List<Peak> peaks = table.peaks().stream()
                .map(peak -> names.containsKey(peak) ? peak.identifiedAs(names.get(peak)) : peak)
                .toList();
        boolean recorded = table.provenance() != null;
        boolean nothing = peaks.stream().allMatch(peak -> peak.analyte() == null);
        // A column test that shows nothing fails, and a rejection would not hold the line.
        if (recorded && nothing && problems.count() == before && (role != Role.SUITABILITY || slots.isEmpty())) {
            problems.add(
                    table.field(),
                    slots.isEmpty()
                            ? RunProblem.NO_RETENTION_TIMES.with(method.id())
                            : RunProblem.NO_PEAK_ON_TIME.with(
                                    slots.stream().map(Slot::describe).toList()));
        }
        if (problems.count() > before) {
            return null;
        }
        return table.with(recorded && role == Role.SUITABILITY ? withoutNoise(peaks) : peaks);
    }

    /** None if a named peak shows that the times are those of some other column. */
    private List<Slot> slots() {
        return method.compounds().stream().allMatch(this::elutesAsExpected)
                ? method.compounds().stream()
                        .flatMap(compound -> compound.retentionMin().stream().map(time -> new Slot(compound, time)))
                        .toList()
                : List.of();
    }

    private boolean elutesAsExpected(Compound compound) {
        List<Double> times = compound.retentionMin();
        return times.isEmpty()
                || namedTimes(compound.id())
                        .allMatch(time -> times.stream().anyMatch(expected -> naming.inWindow(time, expected)));
    }

    private Stream<Double> namedTimes(String id) {
        return table.peaks().stream()
                .filter(peak -> id.equals(peak.analyte()))
                .map(Peak::retentionMin)
                .filter(Objects::nonNull);
    }

    private Map<Peak, String> match(List<Slot> slots) {
        var around = new LinkedHashMap<Slot, List<Peak>>();
        table.peaks().stream()
                .filter(PeakNamer::isUnnamed)
                .forEach(peak -> slots.stream()
                        .filter(slot -> fits(peak, slot))
                        .min(Comparator.comparingDouble(slot -> slot.distance(peak)))
                        .filter(slot -> isOpen(slot) && slot.compound().readAt(peak.wavelengthNm(), table.provenance()))
                        .ifPresent(slot -> around.computeIfAbsent(slot, it -> new ArrayList<>())
                                .add(peak)));
        double largest = Stream.concat(
                        table.peaks().stream().filter(peak -> peak.analyte() != null),
                        around.values().stream().flatMap(List::stream))
                .mapToDouble(Peak::area)
                .max()
                .orElse(0);
        around.values().forEach(peaks -> peaks.removeIf(peak -> peak.area() < naming.leastShare() * largest));
        around.values().removeIf(List::isEmpty);
        List<Slot> vacant = slots.stream()
                .filter(slot -> isOpen(slot) && !around.containsKey(slot))
                .toList();
        var names = new IdentityHashMap<Peak, String>();
        around.forEach((slot, peaks) -> only(slot, PeakNaming.withoutSpecks(peaks, peak -> false), vacant)
                .ifPresent(peak -> names.put(peak, slot.compound().id())));
        return names;
    }

    private Optional<Peak> only(Slot slot, List<Peak> candidates, List<Slot> vacant) {
        if (candidates.size() > 1) {
            List<Phrase> rivals =
                    candidates.stream().limit(5).map(PeakTable::describe).toList();
            problems.add(table.field(), RunProblem.RIVAL_PEAKS, ProblemPart.and(rivals), slot.describe());
            return Optional.empty();
        }
        Peak peak = candidates.get(0);
        vacant.stream()
                .filter(rival -> !rival.compound().equals(slot.compound()))
                .filter(rival -> fits(peak, rival) && rival.distance(peak) < 2 * slot.distance(peak))
                .forEach(rival -> problems.add(
                        table.field(),
                        RunProblem.RIVAL_COMPOUNDS,
                        PeakTable.describe(peak),
                        slot.describe(),
                        rival.describe()));
        return Optional.of(peak);
    }

    private boolean fits(Peak peak, Slot slot) {
        return slot.compound().seenAt(peak.wavelengthNm())
                && naming.inWindow(requireNonNull(peak.retentionMin()), slot.time());
    }

    /** Whether no peak is named for it yet. A table may name one of E104's peaks and not the other. */
    private boolean isOpen(Slot slot) {
        return table.peaks().stream()
                .filter(peak -> slot.compound().id().equals(peak.analyte()))
                .allMatch(peak -> slot.compound().retentionMin().size() > 1
                        && peak.retentionMin() != null
                        && isElsewhere(peak, slot));
    }

    private static boolean isElsewhere(Peak peak, Slot slot) {
        return slot.compound().retentionMin().stream()
                .anyMatch(time -> new Slot(slot.compound(), time).distance(peak) < slot.distance(peak));
    }

    /** Unnamed, a solvent front would be counted among the TAGs. Whoever states peaks has already seen to that. */
    private void nameFront(List<Slot> slots, Map<Peak, String> names) {
        PeakNaming.Front front = naming.front();
        if (front == null || table.provenance() == null) {
            return;
        }
        Stream<Double> expected = slots.stream()
                .filter(slot -> slot.compound().id().equals(front.before()))
                .map(Slot::time);
        double end =
                Stream.concat(namedTimes(front.before()), expected).findFirst().orElse(0.0);
        table.peaks().stream()
                .filter(peak -> isUnnamed(peak) && requireNonNull(peak.retentionMin()) < end)
                .forEach(peak -> names.putIfAbsent(peak, front.solvent()));
    }

    /** A speck of noise is not the neighbour that a peak must be resolved from. */
    private static List<Peak> withoutNoise(List<Peak> peaks) {
        double smallest = peaks.stream()
                .filter(peak -> peak.analyte() != null)
                .mapToDouble(Peak::area)
                .min()
                .orElse(0);
        return peaks.stream()
                .filter(peak -> !peak.isUnnamed() || peak.area() >= NO_NEIGHBOUR * smallest)
                .toList();
    }

    private static boolean isUnnamed(Peak peak) {
        return peak.isUnnamed() && peak.retentionMin() != null;
    }
}
