package io.eluate.intake;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.Expectation;
import io.eluate.fact.Phrase;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
import io.eluate.json.Coded;
import io.eluate.method.Method;
import io.eluate.method.RunRules;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.run.Acquisition;
import io.eluate.run.Line;
import io.eluate.run.Provenance;
import io.eluate.run.Purpose;
import io.eluate.run.Role;
import io.eluate.run.Run;
import io.eluate.run.StandardLot;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the fields that every run has, and puts the run together. */
final class RunReader {

    private final MethodCatalog catalog;
    private final InputLimits limits;
    private final Instant now;
    private final Problems problems;

    RunReader(MethodCatalog catalog, InputLimits limits, Instant now, Problems problems) {
        this.catalog = catalog;
        this.limits = limits;
        this.now = now;
        this.problems = problems;
    }

    /** Null if the input has any problem. */
    @Nullable
    Run read(JsonField run) {
        String runId = run.get("runId").id();
        String instrument = run.get("instrument").id();
        Method method = method(run.get("method"));
        if (method != null && instrument != null) {
            method = catalog.methodFor(new Line(instrument, method.id()));
        }
        Role role = role(run.get("role"), method);
        Purpose purpose = role == null ? null : new PurposeReader(run, method, problems).read(role);
        Map<String, Double> internalStandards = method == null ? Map.of() : internalStandards(run, method);
        OffsetDateTime acquiredAt = time(run.get("acquiredAt"));
        Integer revision = run.get("revision").optional(JsonField::ordinal);
        String excluded = run.get("excluded").optional(field -> field.text(Expectation.EXCLUSION_REASON));
        String operator = run.get("operator").optional(JsonField::text);
        String notes = run.get("notes").optional(JsonField::text);
        Map<String, String> labels = labels(run.get("labels"));
        var peakReader = new PeakReader(method, role, limits, problems);
        PeakTable carried = peakReader.read(run);
        Acquisition acquisition =
                AcquisitionReader.read(run, method, carried == null ? Acquisition.UNSTATED : carried.recorded());
        List<StandardLot> standards = AcquisitionReader.standards(
                run.get("standards"), acquiredAt == null ? ZoneOffset.UTC : acquiredAt.getOffset());
        OffsetDateTime preparedAt = run.get("preparedAt").optional(field -> preparedAt(field, acquiredAt));
        if (method == null || purpose == null || carried == null) {
            return null;
        }
        PeakEditor.Edited edited = PeakEditor.apply(run, method, purpose.role(), carried);
        if (edited == null) {
            return null;
        }
        PeakTable table = new PeakNamer(method, edited.table(), problems).name(purpose.role());
        if (table == null) {
            return null;
        }
        applyRules(method, purpose, table, peakReader);
        if (problems.count() > 0) {
            return null;
        }
        return new Run(
                new Line(requireNonNull(instrument), method.id()),
                requireNonNull(runId),
                requireNonNullElse(revision, 1),
                requireNonNull(acquiredAt),
                purpose,
                table.peaks(),
                inStatedUnit(table.provenance(), acquisition.areaUnit()),
                internalStandards,
                excluded,
                operator,
                notes,
                labels,
                acquisition,
                standards,
                preparedAt,
                UnreadFields.in(
                        run, purpose, edited.manual() == null ? table.peaks() : carried.peaks(), acquisition, method),
                edited.manual());
    }

    /** To a method that has none, the field is one of the sender's own. */
    private static Map<String, Double> internalStandards(JsonField run, Method method) {
        JsonField field = run.get("internalStandards");
        return field.isPresent() && !method.definition().internalStandards().isEmpty()
                ? CompoundMaps.ofInternalStandards(method).read(field, JsonField::positive)
                : Map.of();
    }

    /** Eluate's own areas are in the unit of their signal, whatever the vendor's are in. */
    private static @Nullable Provenance inStatedUnit(@Nullable Provenance from, @Nullable String unit) {
        return from == null || unit == null || from.source() == Provenance.Source.ELUATE
                ? from
                : new Provenance(from.source(), from.integrator(), unit, from.file(), from.channels());
    }

    private static @Nullable OffsetDateTime preparedAt(JsonField field, @Nullable OffsetDateTime acquiredAt) {
        OffsetDateTime time = TimeReader.time(field);
        if (time != null && acquiredAt != null && time.isAfter(acquiredAt)) {
            field.expected(Expectation.BEFORE_INJECTION);
        }
        return time;
    }

    private void applyRules(Method method, Purpose purpose, PeakTable table, PeakReader stated) {
        Provenance provenance = table.provenance();
        RunRules.PeakPaths paths = provenance == null ? stated::pathOf : peak -> table.field();
        method.runRules().problems(purpose, table.peaks(), paths).stream()
                // A field that was unreadable is not missing too. The table alone can be wrong in several ways.
                .filter(problem -> problem.field().equals("peaks") || !problems.names(problem.field()))
                .map(problem -> provenance == null ? problem : inRecording(problem, table.field()))
                .toList()
                .forEach(problem -> problems.add(problem.field(), requireNonNull(problem.phrase())));
        if (method.runRules().statesTotalArea(purpose)
                && provenance != null
                && provenance.source() == Provenance.Source.ELUATE) {
            problems.add("totalTagArea", RunProblem.STATED_TOTAL_AREA);
        }
    }

    /** The rules speak of a stated table, which a signal or a file doesn't have. */
    private static Problem inRecording(Problem problem, String field) {
        Phrase phrase = requireNonNull(problem.phrase());
        if (problem.field().startsWith(field + ".")) {
            return new Problem(
                    field, RunProblem.IN_RECORDED_PEAK.with(problem.field().substring(field.length() + 1), phrase));
        }
        return problem.field().equals("peaks") ? new Problem(field, phrase) : problem;
    }

    private @Nullable Method method(JsonField field) {
        String id = field.isPresent() ? field.id() : "";
        Method method = id == null ? null : catalog.method(id).orElse(null);
        if (id != null && method == null) {
            field.expected(
                    Expectation.ONE_OF,
                    catalog.methods().stream().map(Method::id).sorted().toList());
        }
        return method;
    }

    private static @Nullable Role role(JsonField field, @Nullable Method method) {
        String code = field.isPresent() ? field.text() : "";
        if (code == null) {
            return null;
        }
        Set<Role> roles =
                method == null ? EnumSet.allOf(Role.class) : method.runRules().roles();
        Role role = Coded.parse(Role.class, code).filter(roles::contains).orElse(null);
        if (role == null) {
            List<String> codes = roles.stream().sorted().map(Role::code).toList();
            if (method == null) {
                field.expected(Expectation.ONE_OF, codes);
            } else {
                field.expected(Expectation.ROLE_OF_METHOD, method.id(), codes);
            }
        }
        return role;
    }

    private @Nullable OffsetDateTime time(JsonField field) {
        OffsetDateTime time = TimeReader.time(field);
        if (time != null && time.toInstant().isAfter(now.plus(limits.ahead()))) {
            field.expected(Expectation.PAST_TIME);
        }
        return time;
    }

    private static Map<String, String> labels(JsonField field) {
        if (!field.isPresent()) {
            return Map.of();
        }
        var labels = new TreeMap<String, String>();
        field.members(Expectation.LABELS).forEach((key, label) -> {
            String text = label.text();
            if (!SenderText.isStorable(key)) {
                label.reject(RunProblem.BROKEN_KEY);
            } else if (text != null) {
                labels.put(key, text);
            }
        });
        return Collections.unmodifiableMap(labels);
    }
}
