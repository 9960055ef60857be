package io.eluate.drafting;

import static io.eluate.method.file.YamlKey.FILL_IN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import io.eluate.json.Json;
import io.eluate.method.SequenceRule;
import io.eluate.method.file.MethodSchema;
import io.eluate.run.Role;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a method file in which each figure that only the analyst knows is left open. */
final class MethodText {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off)$)\\p{L}[\\p{L}\\d ._-]*(?<! )");
    private static final CharMatcher UNPRINTABLE =
            CharMatcher.javaIsoControl().or(CharMatcher.anyOf("\u2028\u2029\uFFFD\uFFFE\uFFFF"));
    private static final MathContext TIME_DIGITS = new MathContext(4);

    private MethodText() {}

    /** @param standardsLate how long after the first sample the standards begin, if they do */
    static String of(String id, List<FoundAnalyte> analytes, SequenceDraft sequence, @Nullable Duration standardsLate) {
        SortedMap<Integer, String> levels = sequence.levels();
        return """
                # yaml-language-server: $schema=%2$s
                # A draft. Fill in each open place, and read the rest: 'eluate method check' lists what is still open.
                id: %3$s
                standard: Procedure %3$s # your document's designation, which reports cite with the two clauses below
                title: %3$s

                calibration:
                  clause: calibration
                  levels: %4$s # how many a calibration needs
                  injections: 1 # at least, at each level
                  fit: %1$s # line, quadratic, average-response, or through the origin: area-on-concentration, concentration-on-area
                  minR2: %1$s # the least R² that accepts the fit. Or write maxLevelDeviation, in %%, in its place
                  %5$s

                result:
                  clause: result
                  byVolume: %1$s # the unit of the standards' concentrations, and so of the results
                  significantDigits: 4
                  replicates: mean # of all injections of a sample; one is enough

                schedule:
                  newTestAfterHours: 12 # a name that comes again later than this is another sample, and no replicate

                # Remove a compound that you do not measure, and move an internal standard to a list 'internalStandards'.
                # A result under the lowest level is reported as "less than", unless its analyte has a 'range'.
                analytes:
                %6$s%7$s""".formatted(
                        FILL_IN,
                        MethodSchema.FILE_NAME,
                        scalar(id),
                        levels.isEmpty() ? FILL_IN : levels.size(),
                        coverage(standardsLate),
                        (analytes.isEmpty() ? List.of(new FoundAnalyte(null, null)) : analytes)
                                .stream().map(it -> analyte(it, sequence)).collect(joining()),
                        rules(sequence.groups()));
    }

    /** The least that the gateway's readers need, to take a table's columns for analytes. */
    static String provisional(List<String> compounds) {
        return """
                {id: draft, standard: draft, title: draft,
                 calibration: {clause: 1, levels: 3, injections: 1, fit: line, minR2: 1},
                 result: {clause: 1, decimals: 1, byVolume: mg/L, replicates: mean},
                 analytes: [%s]}
                """.formatted((compounds.isEmpty() ? List.of("no compound") : compounds)
                .stream()
                        .map(name -> "{id: %1$s, name: %1$s}".formatted(scalar(name)))
                        .collect(joining(", ")));
    }

    private static String coverage(@Nullable Duration late) {
        return late == null
                ? "# Where the standards follow their samples, add coversHoursBefore."
                : "coversHoursBefore: %s # the standards follow the samples: at least %d hours for this sequence, and less than back to the one before"
                        .formatted(FILL_IN, late.toHours() + 1);
    }

    private static String analyte(FoundAnalyte analyte, SequenceDraft sequence) {
        String name = analyte.name() == null ? FILL_IN : scalar(analyte.name());
        var text = new StringBuilder("  - id: %1$s\n    name: %1$s\n".formatted(name));
        if (analyte.retentionMin() != null) {
            BigDecimal time = new BigDecimal(analyte.retentionMin(), TIME_DIGITS).stripTrailingZeros();
            text.append("    retentionMin: %s\n".formatted(time.toPlainString()));
        }
        if (sequence.sheetGivesConcentrations()) {
            return text.toString();
        }
        if (sequence.levels().isEmpty()) {
            return text + "    levels: [%s] # its concentration as injected at level 1, 2, …\n".formatted(FILL_IN);
        }
        text.append("    levels: # its concentration as injected\n");
        sequence.levels()
                .forEach((level, standard) -> text.append("      - %s # level %d, %s\n"
                        .formatted(FILL_IN, level, UNPRINTABLE.replaceFrom(standard, ' '))));
        return text.toString();
    }

    private static String rules(List<SequenceDraft.Group> groups) {
        if (groups.isEmpty()) {
            return "";
        }
        var text = new StringBuilder("""

                # What each name in the sequence sheet is. The first line that fits counts, and * is any text.
                # A dilution is a factor: 1 if undiluted, 20 for 5 mL made up to 100. A row's own Preparation counts before it.
                """);
        if (groups.stream().anyMatch(group -> group.role() == null)) {
            text.append("""
                    # The exports do not say which are the standards. Write 'role: calibration, level: 1' for one, 'role: check, level: 1',
                    # or 'role: blank'. Remove a sample's line, so that the last line takes it.
                    """);
        }
        text.append("sequence:\n");
        groups.stream().filter(group -> group.role() != Role.SAMPLE).forEach(group -> text.append(rule(group)));
        return text + rule(new SequenceDraft.Group(SequenceRule.ANY, Role.SAMPLE, null, false));
    }

    private static String rule(SequenceDraft.Group group) {
        Role role = group.role();
        String rest = "";
        if (role != null && SequenceRule.hasLevel(role)) {
            rest = ", level: " + (group.level() == null ? FILL_IN : group.level());
        } else if (role != null && SequenceRule.hasDilution(role)) {
            rest = ", dilution: " + FILL_IN;
        }
        return "  - {name: %s, role: %s%s}%s\n"
                .formatted(
                        scalar(group.name()),
                        role == null ? FILL_IN : role.code(),
                        rest,
                        group.isEmptyStandard() ? " # the export calls it a standard, but it has no peak" : "");
    }

    /** A JSON string is a YAML one. */
    private static String scalar(String text) {
        return PLAIN.matcher(text).matches() ? text : new String(Json.bytes(UNPRINTABLE.replaceFrom(text, ' ')), UTF_8);
    }
}
