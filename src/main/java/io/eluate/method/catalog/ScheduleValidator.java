package io.eluate.method.catalog;

import io.eluate.fact.Flag;
import io.eluate.json.Coded;
import io.eluate.method.ControlSchedule;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.YamlKey;
import java.util.List;

/** Checks when control checks fall due, in a method file or in settings. */
final class ScheduleValidator {
    /** Keys of a schedule that mean nothing to a procedure with no checks, spikes or controls. */
    static final List<String> NEED_CHECKS_OR_CONTROLS = List.of(
            "checkEveryHours", "closingCheck", "spikeEverySamples", "controlEverySamples", "failedControlHolds");

    private ScheduleValidator() {}

    static void check(MethodFile<?> file) {
        YamlKey place = file.root().get("schedule");
        YamlKey afterMaintenance = place.get("suitabilityAfterMaintenance");
        boolean byDays = place.get("suitabilityEveryDays").isPresent();
        holds(place, false, byDays || !file.isOff(afterMaintenance), false);
        List<Integer> levels = place.get("checkLevels").items().stream()
                .flatMap(level -> file.part(Integer.class, level).stream())
                .toList();
        place.get("checkLevels").require(levels.stream().distinct().count() == levels.size(), "lists a level twice");
        place.require(
                file.root().get("suitability").isPresent() || !(byDays || file.isOn(afterMaintenance)),
                "makes a suitability test fall due, but the method has no suitability block");
        if (file.definition()
                .filter(it -> it.procedure().controlSamples().isEmpty())
                .isPresent()) {
            NEED_CHECKS_OR_CONTROLS.forEach(key ->
                    place.get(key).forbid("does not apply: this procedure has no stability check, spike or control"));
        }
    }

    /** Of settings that are laid over this schedule. */
    static void holds(YamlKey settings, ControlSchedule stated) {
        holds(
                settings,
                stated.checkEveryHours() != null,
                stated.suitabilityEveryDays() != null || stated.suitabilityAfterMaintenance(),
                stated.spikeEverySamples() != null || stated.controlEverySamples() != null);
    }

    /** A hold that nothing could ever bring about would only look like a safeguard. */
    private static void holds(YamlKey block, boolean checksDue, boolean testsDue, boolean controlsDue) {
        YamlKey place = block.get("overdueHolds");
        for (Flag flag : place.items().stream()
                .flatMap(item -> Coded.parse(Flag.class, item.text()).stream())
                .toList()) {
            switch (flag) {
                case CHECK_OVERDUE ->
                    place.require(
                            checksDue || block.get("checkEveryHours").isPresent(),
                            "has check-overdue, but no checkEveryHours makes a check fall due");
                case SUITABILITY_OVERDUE ->
                    place.require(testsDue, "has suitability-overdue, but no suitability test ever falls due");
                case CONTROL_OVERDUE ->
                    place.require(
                            controlsDue
                                    || block.get("spikeEverySamples").isPresent()
                                    || block.get("controlEverySamples").isPresent(),
                            "has control-overdue, but neither spikeEverySamples nor controlEverySamples makes one fall due");
                default ->
                    place.refuse(
                            "has " + flag.code() + "; expected check-overdue, suitability-overdue or control-overdue");
            }
        }
    }
}
