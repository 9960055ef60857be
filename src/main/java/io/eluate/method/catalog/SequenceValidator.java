package io.eluate.method.catalog;

import io.eluate.method.SequenceRule;
import io.eluate.method.file.MethodFile;
import io.eluate.method.file.YamlKey;
import io.eluate.metrology.Decimals;
import io.eluate.run.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads and checks a method file's {@code sequence}. */
final class SequenceValidator {
    private SequenceValidator() {}

    static List<SequenceRule> rules(MethodFile<?> file) {
        List<YamlKey> lines = file.root().get(MethodFile.SEQUENCE).items();
        var earlier = new ArrayList<String>();
        for (YamlKey line : lines) {
            line.require(line.isPresent(), "is empty");
            String name = line.get("name").text();
            earlier.stream()
                    .filter(other -> !name.isEmpty() && SequenceRule.fits(other, name))
                    .findFirst()
                    .ifPresent(other ->
                            line.refuse("is never reached, since the earlier '%s' fits '%s'".formatted(other, name)));
            earlier.add(name);
            file.part(Role.class, line.get("role")).ifPresent(role -> ofRole(role, line));
            file.number(line.get("dilution"))
                    .ifPresent(factor -> line.get("dilution")
                            .require(
                                    !Decimals.below(factor, BigDecimal.ONE),
                                    "must be at least 1: a tenfold dilution is 10"));
        }
        return lines.stream()
                .flatMap(line -> file.part(SequenceRule.class, line).stream())
                .toList();
    }

    private static void ofRole(Role role, YamlKey line) {
        line.get("role").require(role.isInjection(), "is '" + role.code() + "', which is no injection");
        if (!SequenceRule.hasLevel(role)) {
            line.get("level").forbid("applies only to the roles calibration and check");
        } else if (!line.get("level").isPresent()) {
            line.get("level").expected("the standard's level, counted from 1");
        }
        if (!SequenceRule.hasDilution(role)) {
            line.get("dilution").forbid("applies only to the roles sample, spike and control");
        }
    }
}
