package io.eluate.intake;

import com.google.common.primitives.Booleans;
import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.run.Baseline;
import io.eluate.run.PeakEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a run's {@code manualIntegration}, as far as that can be done without its peaks. */
record PeakEditReader(Method method) {
    static final String FIELD = "manualIntegration";
    /** The console sends each as a field of its form, and a form has room for 256. */
    private static final int MOST_EDITS = 200;

    private static final List<String> OF_FIELD = List.of("reason", "by", "edits");
    private static final List<String> OF_EDIT =
            List.of("baseline", "atMin", "area", "wavelengthNm", "name", "otherCompound", "removed");
    private static final List<String> OF_BASELINE = List.of("startMin", "startValue", "endMin", "endValue");

    /** An edit, and the place that its problems name. */
    record Stated(PeakEdit edit, JsonField field) {}

    record Edits(String reason, @Nullable String by, List<Stated> edits) {}

    /** Null if it has any problem. */
    @Nullable
    Edits read(JsonField field) {
        int before = field.problems().count();
        if (!isObjectOf(field, Expectation.MANUAL_INTEGRATION, OF_FIELD)) {
            return null;
        }
        String reason = field.get("reason").text(Expectation.EDIT_REASON);
        String by = field.get("by").optional(JsonField::text);
        JsonField list = field.get("edits");
        if (!list.isList() || list.isEmptyList() || list.size() > MOST_EDITS) {
            list.expected(Expectation.EDITS, MOST_EDITS);
            return null;
        }
        List<Stated> edits = list.itemsIfAny().stream()
                .filter(item -> isObjectOf(item, Expectation.EDIT, OF_EDIT))
                .map(item -> new Stated(edit(item), item))
                .toList();
        return reason == null || field.problems().count() > before ? null : new Edits(reason, by, edits);
    }

    private PeakEdit edit(JsonField item) {
        boolean draws = item.get("baseline").isPresent();
        boolean points = item.get("atMin").isPresent() || item.get("area").isPresent();
        boolean other = item.get("otherCompound").flag();
        boolean removed = item.get("removed").flag();
        long verdicts = Booleans.countTrue(item.get("name").isPresent(), other, removed);
        if (draws == points) {
            item.reject(RunProblem.EDIT_WITHOUT_PEAK);
        } else if (verdicts > 1 || (draws ? removed : verdicts == 0)) {
            item.reject(RunProblem.UNCLEAR_EDIT);
        }
        return new PeakEdit(
                item.get("baseline").optional(PeakEditReader::baseline),
                item.get("atMin").optional(JsonField::positive),
                item.get("area").optional(JsonField::positive),
                item.get("wavelengthNm").optional(JsonField::positive),
                item.get("name").optional(this::compound),
                other ? true : null,
                removed ? true : null);
    }

    private @Nullable String compound(JsonField field) {
        String name = field.text();
        String id = name == null
                ? null
                : method.compoundNamed(name).map(Compound::id).orElse(null);
        if (name != null && id == null) {
            field.expected(
                    Expectation.COMPOUND_OF_METHOD,
                    method.compounds().stream().map(Compound::id).toList());
        }
        return id;
    }

    private static @Nullable Baseline baseline(JsonField field) {
        if (!isObjectOf(field, Expectation.BASELINE, OF_BASELINE)) {
            return null;
        }
        Double start = field.get("startMin").signed();
        Double startValue = field.get("startValue").signed();
        Double end = field.get("endMin").signed();
        Double endValue = field.get("endValue").signed();
        if (start == null || startValue == null || end == null || endValue == null) {
            return null;
        }
        if (end <= start) {
            field.get("endMin").expected(Expectation.AFTER_START);
        }
        return Baseline.straight(start, startValue, end, endValue);
    }

    /** A run may have fields of its sender's own, but a stray one here can only be an edit that would be lost. */
    private static boolean isObjectOf(JsonField field, Expectation what, List<String> keys) {
        field.keys().stream()
                .filter(key -> !keys.contains(key))
                .forEach(key -> field.get(key).reject(RunProblem.UNKNOWN_EDIT_FIELD, keys));
        return field.requireObject(what);
    }
}
