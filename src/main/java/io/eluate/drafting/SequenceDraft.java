package io.eluate.drafting;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.io.Files;
import io.eluate.gateway.SurveyedInjection;
import io.eluate.gateway.SurveyedInjection.Stated;
import io.eluate.method.CompoundNames;
import io.eluate.method.SequenceRule;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The injections by name, with the role and level that the exports or their sheet state. Nothing is read into a name. */
final class SequenceDraft {
    /**
     * The injections of one name that no sheet describes.
     *
     * @param role absent if the exports don't state it
     * @param isEmptyStandard whether the exports call it a standard, and it has no peak
     */
    record Group(String name, @Nullable Role role, @Nullable Integer level, boolean isEmptyStandard) {}

    private final List<SurveyedInjection> injections;
    private final boolean namesTellApart;
    private final List<Group> groups = new ArrayList<>();
    private final SortedMap<Integer, String> levels = new TreeMap<>();

    SequenceDraft(List<SurveyedInjection> injections) {
        this.injections = injections;
        // Software that gives every file one name would make them all replicates of one sample.
        this.namesTellApart = injections.size() == 1
                || injections.stream().map(SurveyedInjection::name).distinct().count() > 1;
        for (SurveyedInjection injection : injections) {
            Stated stated = injection.stated();
            if (stated != null && stated.role() == Role.CALIBRATION && stated.level() != null) {
                levels.putIfAbsent(stated.level(), nameOf(injection));
            }
        }
        Map<String, List<SurveyedInjection>> byName = injections.stream()
                .filter(it -> it.stated() == null || !it.stated().bySheet())
                .collect(groupingBy(it -> CompoundNames.key(nameOf(it)), LinkedHashMap::new, toList()));
        byName.values().forEach(alike -> groups.add(group(alike)));
    }

    List<Group> groups() {
        return groups;
    }

    /** A standard's name at each level. Empty while the role of an injection is open, or a level is skipped. */
    SortedMap<Integer, String> levels() {
        boolean known = groups.stream().allMatch(group -> group.role() != null)
                && !levels.isEmpty()
                && levels.lastKey() == levels.size();
        return known ? levels : new TreeMap<>();
    }

    boolean sheetGivesConcentrations() {
        List<Stated> standards = injections.stream()
                .filter(it -> it.is(Role.CALIBRATION))
                .map(SurveyedInjection::stated)
                .filter(Objects::nonNull)
                .toList();
        return !standards.isEmpty() && standards.stream().allMatch(Stated::hasConcentrations);
    }

    /** Its name in the export, or else its file's. */
    String nameOf(SurveyedInjection injection) {
        String name = injection.name();
        return name != null && !name.isBlank() && (namesTellApart || injection.number() != null)
                ? name.strip()
                : Files.getNameWithoutExtension(injection.file());
    }

    /** A check that has a standard's name must not join the fit. An export that has no standards says nothing by its types. */
    boolean contradicts(SurveyedInjection injection, Role role) {
        if (injection.stated() == null || injection.is(role)) {
            return false;
        }
        return role == Role.SAMPLE
                || (role == Role.CALIBRATION && injections.stream().anyMatch(it -> it.is(role)));
    }

    /** Those that have the name of a standard, and another type. */
    List<SurveyedInjection> namesakesOfStandards() {
        return injections.stream()
                .filter(it -> !it.hasSheet() && contradicts(it, Role.CALIBRATION))
                .filter(it -> groups.stream()
                        .anyMatch(group -> group.role() == Role.CALIBRATION
                                && CompoundNames.key(group.name()).equals(CompoundNames.key(nameOf(it)))))
                .toList();
    }

    private Group group(List<SurveyedInjection> namesakes) {
        List<SurveyedInjection> standards =
                namesakes.stream().filter(it -> it.is(Role.CALIBRATION)).toList();
        List<SurveyedInjection> alike = standards.isEmpty() ? namesakes : standards;
        String name = nameOf(alike.get(0));
        Stated stated = alike.get(0).stated();
        if (stated == null
                || !stated.role().isInjection()
                || !alike.stream().allMatch(it -> stated.equals(it.stated()))) {
            return new Group(name, null, null, false);
        }
        if (stated.role() != Role.CALIBRATION || stated.level() != null) {
            return new Group(name, stated.role(), SequenceRule.hasLevel(stated.role()) ? stated.level() : null, false);
        }
        if (alike.stream().noneMatch(SequenceDraft::hasPeak)) {
            return new Group(name, Role.BLANK, null, true);
        }
        int level = levels.isEmpty() ? 1 : levels.lastKey() + 1;
        levels.put(level, name);
        return new Group(name, Role.CALIBRATION, level, false);
    }

    private static boolean hasPeak(SurveyedInjection injection) {
        return injection.channels().stream()
                .flatMap(channel -> channel.peaks().stream())
                .anyMatch(peak -> peak.area() > 0);
    }
}
