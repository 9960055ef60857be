package io.eluate.gateway;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Sets;
import io.eluate.json.Json;
import io.eluate.run.Role;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts an injection and the analyst's entry together. Whether they make a valid run is for the intake to say. */
final class RunDrafter {
    static final Set<Role> OF_SAMPLES = Sets.immutableEnumSet(Role.SAMPLE, Role.SPIKE, Role.CONTROL);

    private static final Set<String> SIGNAL = TypedText.setOf("signal|сигнал");
    private static final Set<String> TABLE = TypedText.setOf("table|peaks|таблица|пики");

    private final InstrumentSetup setup;

    RunDrafter(InstrumentSetup setup) {
        this.setup = setup;
    }

    RunDraft draft(ExportedInjection injection, SequenceEntry entry) throws UnusableInputException {
        Role role = entry.role()
                .orElseThrow(() -> new UnusableInputException("%s: the role is '%s'; expected one of %s"
                        .formatted(
                                entry.origin(),
                                requireNonNullElse(entry.get(SequenceColumn.ROLE), ""),
                                SequenceEntry.roles())));
        OffsetDateTime time = time(injection, entry);
        ObjectNode run = Json.MAPPER
                .createObjectNode()
                .put("instrument", setup.instrument())
                .put("method", setup.method().id())
                .put("acquiredAt", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time))
                .put("role", role.code());
        boolean ofSample = OF_SAMPLES.contains(role);
        var cells = new TreeMap<SequenceHeading, String>(Comparator.comparing(SequenceHeading::column)
                .thenComparing(heading -> requireNonNullElse(heading.member(), "")));
        cells.putAll(entry.cells());
        fallBack(cells, SequenceColumn.SAMPLE, ofSample ? injection.header().sampleName() : null);
        fallBack(cells, SequenceColumn.OPERATOR, injection.header().operator());
        fallBack(cells, SequenceColumn.USE, setup.defaults().use());
        fallBack(cells, SequenceColumn.CHANNEL, setup.defaults().channel());
        var conditions = new ConditionFields(setup, run, role);
        var members = new MemberFields(setup.method(), run, role);
        conditions.putOwn(injection);
        for (var cell : cells.entrySet()) {
            try {
                conditions.put(cell.getKey(), cell.getValue());
                members.put(cell.getKey(), cell.getValue());
                put(run, cell.getKey(), cell.getValue());
            } catch (UnusableInputException e) {
                throw new UnusableInputException("%s: %s '%s' %s"
                        .formatted(entry.origin(), cell.getKey().column().field(), cell.getValue(), e.getMessage()));
            }
        }
        if (injection.content() == null) {
            if (injection.row() != null && run.path("file").has("use")) {
                throw new UnusableInputException("is a row of a table, and has no signal to use");
            }
            run.remove("file");
        }
        if (ofSample && setup.method().runRules().strengthField().isEmpty()) {
            prepare(run, entry);
        }
        return new RunDraft(
                injection,
                run,
                time,
                entry.get(SequenceColumn.ACQUIRED) == null ? injection.header().acquired() : null,
                entry);
    }

    /** The cells that mean nothing for the entry's role, and so hint that the role is wrong. */
    static List<String> unusedCells(SequenceEntry entry) {
        Set<SequenceColumn> unused = entry.role().equals(Optional.of(Role.SAMPLE))
                ? EnumSet.of(
                        SequenceColumn.ADDED,
                        SequenceColumn.SPIKE_OF,
                        SequenceColumn.CERTIFIED,
                        SequenceColumn.CERTIFIED_UNCERTAINTY,
                        SequenceColumn.TARGET,
                        SequenceColumn.CONCENTRATIONS,
                        SequenceColumn.LOT,
                        SequenceColumn.PURITY,
                        SequenceColumn.STANDARD_PREPARED,
                        SequenceColumn.EXPIRES)
                : Set.of();
        return entry.cells().keySet().stream()
                .map(SequenceHeading::column)
                .filter(unused::contains)
                .map(SequenceColumn::field)
                .distinct()
                .toList();
    }

    private static void fallBack(Map<SequenceHeading, String> cells, SequenceColumn column, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            cells.putIfAbsent(new SequenceHeading(column, null), value);
        }
    }

    private OffsetDateTime time(ExportedInjection injection, SequenceEntry entry) throws UnusableInputException {
        String written = entry.get(SequenceColumn.ACQUIRED) != null
                ? entry.get(SequenceColumn.ACQUIRED)
                : injection.header().acquired();
        Duration later = Duration.ZERO;
        InstrumentSetup.Timetable timetable = setup.timetable();
        TableRow row = injection.row();
        if (written == null && row != null && timetable != null) {
            written = timetable.first();
            later = timetable.interval().multipliedBy(row.number() - 1L);
        }
        if (written == null) {
            throw new UnusableInputException(
                    "has no time of its own; write it under 'acquired' in the sequence sheet"
                            + (row == null
                                    ? ""
                                    : ", name its column with --heading 'HEADING=time', or give --first-injection and --injection-minutes"));
        }
        try {
            return setup.clock().read(written).plus(later);
        } catch (UnusableInputException e) {
            throw new UnusableInputException("the time '" + written + "' " + e.getMessage());
        }
    }

    private void put(ObjectNode run, SequenceHeading heading, String cell) throws UnusableInputException {
        String field = heading.column().field();
        switch (heading.column()) {
            case SAMPLE, CALIBRATION, SPIKE_OF, MATERIAL, SERIES, OPERATOR, NOTES -> run.put(field, cell);
            case LEVEL, DEAD_TIME, FAT_CONCENTRATION, CHOLESTANE, TOTAL_TAG_AREA, CHOCOLATE, FAT ->
                run.put(field, TypedText.number(cell));
            case EXTERNAL, MILK_FREE -> run.put(field, TypedText.yesOrNo(cell));
            case EXCLUDED -> {
                if (TypedText.excludes(cell)) {
                    run.put(field, TypedText.isYes(cell) ? "marked in the sequence sheet" : cell);
                }
            }
            case CHANNEL -> run.withObjectProperty("file").put(field, cell);
            case USE -> {
                if (SIGNAL.contains(TypedText.key(cell))) {
                    run.withObjectProperty("file").put(field, "signal");
                } else if (!TABLE.contains(TypedText.key(cell))) {
                    throw new UnusableInputException("is neither signal nor table");
                }
            }
            default -> {} // it finds the row, or is part of the time, role, preparation, conditions or members
        }
    }

    private void prepare(ObjectNode run, SequenceEntry entry) throws UnusableInputException {
        ArrayNode steps = run.putArray("preparation");
        step(steps, entry, SequenceColumn.SAMPLE_MASS, SequenceColumn.TOTAL_MASS);
        step(steps, entry, SequenceColumn.ALIQUOT, SequenceColumn.FLASK);
        String cell = entry.get(SequenceColumn.PREPARATION);
        if (cell == null && steps.isEmpty()) {
            throw new UnusableInputException(
                    entry.origin() + " gives no preparation; write such as 5/100, x20 or undiluted");
        }
        if (cell != null && !steps.isEmpty()) {
            // The cell may be a further step, or the same dilution worked out.
            throw new UnusableInputException(
                    entry.origin() + " gives a preparation both in its own column and as amounts; keep one");
        }
        if (cell != null) {
            try {
                Preparations.read(cell, setup.ratio())
                        .forEach(step -> steps.add(Json.MAPPER.<JsonNode>valueToTree(step)));
            } catch (UnusableInputException e) {
                throw new UnusableInputException(
                        "%s: preparation '%s' %s".formatted(entry.origin(), cell, e.getMessage()));
            }
        }
    }

    private static void step(ArrayNode steps, SequenceEntry entry, SequenceColumn... amounts)
            throws UnusableInputException {
        ObjectNode step = steps.objectNode();
        for (SequenceColumn amount : amounts) {
            String cell = entry.get(amount);
            try {
                if (cell != null) {
                    step.put(
                            amount.field(),
                            amount == SequenceColumn.FLASK ? TypedText.unweighed(cell) : TypedText.number(cell));
                }
            } catch (UnusableInputException e) {
                throw new UnusableInputException(
                        "%s: %s '%s' %s".formatted(entry.origin(), amount.field(), cell, e.getMessage()));
            }
        }
        if (!step.isEmpty()) {
            steps.add(step);
        }
    }
}
