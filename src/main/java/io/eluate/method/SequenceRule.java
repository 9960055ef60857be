package io.eluate.method;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import io.eluate.run.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a laboratory's injections of one name are. A gateway writes this into the runs, so it is no part of the definition or its hash.
 *
 * @param name in which {@code *} stands for any text
 * @param dilution how many times a sample was diluted by volume
 */
public record SequenceRule(
        String name,
        Role role,
        @Nullable Integer level,
        @Nullable BigDecimal dilution) {
    public static final String ANY = "*";

    /** Case, spacing and Unicode form don't count. */
    public static boolean fits(String pattern, String name) {
        return CompoundNames.key(name)
                .matches(Splitter.on(ANY)
                        .splitToStream(CompoundNames.key(pattern))
                        .map(Pattern::quote)
                        .collect(joining(".*")));
    }

    /** The first of the rules that fits the name. */
    public static Optional<SequenceRule> of(String name, List<SequenceRule> rules) {
        return rules.stream().filter(rule -> fits(rule.name(), name)).findFirst();
    }

    public static boolean hasLevel(Role role) {
        return role == Role.CALIBRATION || role == Role.CHECK;
    }

    public static boolean hasDilution(Role role) {
        return role == Role.SAMPLE || role == Role.SPIKE || role == Role.CONTROL;
    }
}
