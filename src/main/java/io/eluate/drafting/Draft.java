package io.eluate.drafting;

import static java.util.stream.Collectors.toCollection;

import io.eluate.gateway.InstrumentClock;
import io.eluate.gateway.SurveyedInjection;
import io.eluate.json.Json;
import io.eluate.method.Method;
import io.eluate.method.SequenceRule;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Peak;
import io.eluate.run.Role;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A method file and a sequence sheet for one export folder, and what its gateway must be told. */
public final class Draft {
    private static final DateTimeFormatter CALIBRATION_TIME = DateTimeFormatter.ofPattern("uuuuMMdd-HHmm", Locale.ROOT);
    private static final int DIGEST_DIGITS = 6;

    private final List<SurveyedInjection> injections;
    private final SequenceDraft sequence;
    private final ClockReading clock;
    private final List<String> channels;
    private final List<FoundAnalyte> analytes;

    public Draft(
            List<SurveyedInjection> injections,
            ZoneId zone,
            InstrumentClock.@Nullable Order order,
            @Nullable String channel) {
        this.injections = injections;
        this.sequence = new SequenceDraft(injections);
        this.clock = ClockReading.of(injections, zone, order);
        this.channels = channel != null ? List.of(channel) : channelsToChooseFrom();
        this.analytes = FoundAnalyte.in(injections, channels.size() == 1 ? channels.get(0) : null);
    }

    /** A method that has these compounds and calculates nothing, for reading the exports. */
    public static Method provisionalMethod(List<String> compounds) {
        return MethodCatalog.ofText(MethodText.provisional(FoundAnalyte.distinct(compounds.stream())));
    }

    public String methodText(String id) {
        return MethodText.of(id, analytes, sequence, standardsLate(this::ofRole).orElse(null));
    }

    /**
     * Empty if every injection has a sheet already.
     *
     * @param open the injections whose role the analyst must fill in
     */
    public Optional<String> sheetText(List<SurveyedInjection> open) {
        List<SurveyedInjection> rows =
                injections.stream().filter(it -> !it.hasSheet()).toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(SheetText.of(rows, open, sequence, calibrationId(rows)));
    }

    /** Those whose role the drafted method file cannot give. */
    public List<SurveyedInjection> open() {
        return sequence.namesakesOfStandards();
    }

    /** Those that a method file of an earlier sequence doesn't know, or would take for something else than the export says. */
    public List<SurveyedInjection> unknownTo(Method kept) {
        return injections.stream()
                .filter(it -> !it.hasSheet())
                .filter(it -> roleBy(kept, it)
                        .map(role -> sequence.contradicts(it, role))
                        .orElse(true))
                .toList();
    }

    /** Where the samples would be read against another sequence's standards. */
    public Optional<String> calibrationWarning(Method kept) {
        Function<Role, List<SurveyedInjection>> ofRole = role -> injections.stream()
                .filter(it -> it.hasSheet() ? it.is(role) : roleBy(kept, it).equals(Optional.of(role)))
                .toList();
        if (ofRole.apply(Role.CALIBRATION).isEmpty()) {
            return Optional.of(
                    "No injection has the name of a standard, so the samples will be read against an earlier calibration.");
        }
        return standardsLate(ofRole)
                .filter(late -> late.compareTo(kept.procedure().coversBefore()) >= 0)
                .map(late ->
                        ("The standards follow the samples, which will be read against an earlier calibration unless the"
                                        + " method has calibration.coversHoursBefore of at least %d.")
                                .formatted(late.toHours() + 1));
    }

    private Optional<Role> roleBy(Method kept, SurveyedInjection injection) {
        return SequenceRule.of(sequence.nameOf(injection), kept.sequence()).map(SequenceRule::role);
    }

    public String nameOf(SurveyedInjection injection) {
        return sequence.nameOf(injection);
    }

    public List<FoundAnalyte> analytes() {
        return analytes;
    }

    public ClockReading clock() {
        return clock;
    }

    /** None if no file has several. More than one if the analyst must choose. */
    public List<String> channels() {
        return channels;
    }

    private List<String> channelsToChooseFrom() {
        SortedSet<String> naming = channelNames(channel ->
                channel.peaks().stream().anyMatch(peak -> peak.name() != null && !Peak.isPlaceholder(peak.name())));
        return List.copyOf(naming.size() == 1 ? naming : channelNames(channel -> true));
    }

    private SortedSet<String> channelNames(Predicate<SurveyedInjection.Channel> wanted) {
        return injections.stream()
                .filter(it -> it.channels().size() > 1)
                .flatMap(it -> it.channels().stream())
                .filter(wanted)
                .map(SurveyedInjection.Channel::name)
                .collect(toCollection(TreeSet::new));
    }

    /** Another sequence must get another id, or its standards would join this one's fit. */
    private String calibrationId(List<SurveyedInjection> rows) {
        return "cal-"
                + clock.first(rows)
                        .map(CALIBRATION_TIME::format)
                        .orElseGet(() -> Json.digest(rows).substring(0, DIGEST_DIGITS));
    }

    private Optional<Duration> standardsLate(Function<Role, List<SurveyedInjection>> ofRole) {
        return clock.first(ofRole.apply(Role.SAMPLE))
                .flatMap(sample ->
                        clock.first(ofRole.apply(Role.CALIBRATION)).map(standard -> Duration.between(sample, standard)))
                .filter(wait -> !wait.isNegative());
    }

    private List<SurveyedInjection> ofRole(Role role) {
        return injections.stream().filter(it -> it.is(role)).toList();
    }
}
