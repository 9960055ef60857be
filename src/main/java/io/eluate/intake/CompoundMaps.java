package io.eluate.intake;

import io.eluate.fact.Expectation;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object whose keys are compounds of one kind, each under any of its names. Without a method, any key will do.
 *
 * @param unknown the problem of a key that is none of them
 */
record CompoundMaps(@Nullable Method method, List<? extends Compound> allowed, Expectation shape, RunProblem unknown) {
    static CompoundMaps ofAnalytes(@Nullable Method method) {
        return new CompoundMaps(
                method,
                method == null ? List.of() : method.definition().analytes(),
                Expectation.BY_ANALYTE,
                RunProblem.UNKNOWN_ANALYTE);
    }

    static CompoundMaps ofInternalStandards(Method method) {
        return new CompoundMaps(
                method,
                method.definition().internalStandards(),
                Expectation.BY_INTERNAL_STANDARD,
                RunProblem.UNKNOWN_INTERNAL_STANDARD);
    }

    /** By id. */
    <T> Map<String, T> read(JsonField field, Function<JsonField, @Nullable T> reading) {
        var values = new TreeMap<String, T>();
        var spellings = new HashMap<String, String>();
        field.members(shape).forEach((key, member) -> {
            String id = id(key, member);
            String earlier = id == null ? null : spellings.putIfAbsent(id, key);
            if (id != null && earlier != null) {
                member.reject(RunProblem.ANALYTE_TWICE, id, SenderText.brief(earlier));
            }
            T value = reading.apply(member);
            if (id != null && value != null) {
                values.put(id, value);
            }
        });
        return Collections.unmodifiableMap(values);
    }

    private @Nullable String id(String key, JsonField member) {
        if (method == null) {
            return key;
        }
        String id = method.compoundNamed(key)
                .filter(allowed::contains)
                .map(Compound::id)
                .orElse(null);
        if (id == null) {
            member.reject(
                    unknown, method.id(), allowed.stream().map(Compound::id).toList());
        }
        return id;
    }
}
