package io.eluate.method.catalog;

import io.eluate.fact.Flag;
import io.eluate.method.ControlSchedule;
import io.eluate.method.Method;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.YamlKey;
import io.eluate.method.suitability.SuitabilityPolicy.Plates;
import io.eluate.method.suitability.SuitabilityPolicy.Resolution;
import io.eluate.signal.IntegrationSettings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks a laboratory's method file for what the types alone cannot show, as far as all procedures ask the same. */
final class DefinitionValidator {
    private static final Pattern TOPIC_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    /** Keys of a schedule that mean nothing to a procedure with no checks, spikes or controls. */
    static final List<String> NEED_CHECKS_OR_CONTROLS = List.of(
            "checkEveryHours", "closingCheck", "spikeEverySamples", "controlEverySamples", "failedControlHolds");

    private final MethodFile<?> file;
    private final YamlKey root;
    private final YamlKey compounds;
    private final Set<String> ids = new LinkedHashSet<>();

    private DefinitionValidator(MethodFile<?> file) {
        this.file = file;
        this.root = file.root();
        this.compounds = file.compounds();
    }

    /** Empty if the file has a mistake. */
    static Optional<Method> approve(MethodFile<?> file) {

        if (!file.root().isMapping()) {
            return Optional.empty();
        }
        var validator = new DefinitionValidator(file);
        validator.run();

        try {
            return file.definition()
                    .map(Method::new)
                    .filter(method -> file.root().fileIsFaultless());
        } catch (IllegalArgumentException sharedName) {
            validator.compounds.refuse("must each have their own names: " + sharedName.getMessage());
            return Optional.empty();
        }
    }

    /** A hold that nothing could ever bring about would only look like a safeguard. */
    static void holds(ControlSchedule schedule, YamlKey place) {
        for (Flag flag : schedule.overdueHolds()) {
            switch (flag) {
                case CHECK_OVERDUE ->
                    place.require(
                            schedule.checkEveryHours() != null,
                            "has check-overdue, but no checkEveryHours makes a check fall due");
                case SUITABILITY_OVERDUE ->
                    place.require(
                            schedule.suitabilityEveryDays() != null || schedule.suitabilityAfterMaintenance(),
                            "has suitability-overdue, but no suitability test ever falls due");
                case CONTROL_OVERDUE ->
                    place.require(
                            schedule.spikeEverySamples() != null || schedule.controlEverySamples() != null,
                            "has control-overdue, but neither spikeEverySamples nor controlEverySamples makes one fall due");
                default ->
                    place.refuse(
                            "has " + flag.code() + "; expected check-overdue, suitability-overdue or control-overdue");
            }
        }
    }

    static void integration(IntegrationSettings settings, YamlKey place) {
        place.require(
                settings.fromMin() == null || settings.toMin() == null || settings.fromMin() < settings.toMin(),
                "must have fromMin under toMin");
    }

    private void run() {
        YamlKey id = root.get("id");
        if (!id.text().isEmpty() && !TOPIC_NAME.matcher(id.text()).matches()) {
            id.expected("up to 100 Latin letters, digits, hyphens, dots and underscores, as it names a topic");
        }
        compounds.require(!compounds.items().isEmpty(), "is missing; expected at least one");
        for (YamlKey compound : compounds.items()) {
            YamlKey name = compound.get("id");
            name.require(
                    name.text().isEmpty() || ids.add(name.text()), "is '" + name.text() + "', as is an earlier one");
        }
        suitability(root.get("suitability"));
        file.part(ControlSchedule.class, root.get("schedule")).ifPresent(it -> schedule(it, root.get("schedule")));
        file.part(IntegrationSettings.class, root.get("integration"))
                .ifPresent(it -> integration(it, root.get("integration")));
        file.validateForProcedure();
    }

    private void schedule(ControlSchedule schedule, YamlKey place) {
        holds(schedule, place.get("overdueHolds"));
        place.get("checkLevels")
                .require(
                        Set.copyOf(schedule.checkLevels()).size()
                                == schedule.checkLevels().size(),
                        "lists a level twice");
        place.require(
                root.get("suitability").isPresent()
                        || (schedule.suitabilityEveryDays() == null && !schedule.suitabilityAfterMaintenance()),
                "makes a suitability test fall due, but the method has no suitability block");
        boolean lacksControls = file.definition()
                .filter(it -> it.procedure().controlSamples().isEmpty())
                .isPresent();
        for (String key : NEED_CHECKS_OR_CONTROLS) {
            place.get(key)
                    .require(
                            !lacksControls || !place.get(key).isPresent(),
                            "does not apply: this procedure has no stability check, spike or control");
        }
    }

    private void suitability(YamlKey place) {
        YamlKey plates = place.get("plates");
        List<YamlKey> resolutions = place.get("resolution").items();
        place.require(
                !place.isMapping()
                        || !resolutions.isEmpty()
                        || plates.isPresent()
                        || place.get("maxAsymmetry").isPresent(),
                "has no test; give resolution, plates or maxAsymmetry");
        for (YamlKey rule : resolutions) {
            rule.get("analytes").items().forEach(this::known);
            known(rule.get("partner"));
            file.part(Resolution.class, rule)
                    .ifPresent(it -> rule.get("partner")
                            .require(
                                    it.partner() == null
                                            || !(it.analytes().isEmpty()
                                                    || it.analytes().contains(it.partner())),
                                    "would be resolved from itself; list the others under analytes"));
        }
        plates.get("analytes").items().forEach(this::known);
        file.part(Plates.class, plates).filter(it -> it.ofCalibration() != null).ifPresent(it -> {
            plates.require(
                    !it.fromDeadTime(),
                    "cannot have both ofCalibration and fromDeadTime: a calibration has no dead time");
        });
        file.part(Plates.class, plates)
                .ifPresent(it -> plates.require(
                        (it.min() == null) != (it.ofCalibration() == null), "needs either min or ofCalibration"));
    }

    private void known(YamlKey analyte) {
        if (!analyte.text().isEmpty() && !ids.contains(analyte.text())) {
            analyte.unknown("is '" + analyte.text() + "', which is no analyte's id", analyte.text(), ids);
        }
    }
}
