package io.eluate.cli;

import static io.eluate.method.file.YamlKey.FILL_IN;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;

import io.eluate.drafting.Draft;
import io.eluate.gateway.HeadingMap;
import io.eluate.gateway.InstrumentClock;
import io.eluate.gateway.InstrumentSetup;
import io.eluate.gateway.SurveyedInjection;
import io.eluate.gateway.UnusableInputException;
import io.eluate.instrumentfile.CellOptions;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.method.Method;
import java.io.File;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The gateway's flags that bear on a draft. {@code method new} reads the exports by them, and hands them on. */
final class DraftFlags {
    @Option(
            names = "--sheet",
            paramLabel = "FILE",
            description = "Where the sequence sheet goes (default: sequence.csv in the export folder).")
    private @Nullable Path sheet;

    @Option(
            names = "--instrument",
            paramLabel = "ID",
            defaultValue = "instrument-1",
            description = "The instrument's id in Eluate (default: ${DEFAULT-VALUE}).")
    private String instrument;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            converter = InstrumentFlags.Zone.class,
            description = "Of the instrument's clock (default: this computer's).")
    private @Nullable ZoneId zone;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the exports' dates do not show it.")
    private InstrumentClock.@Nullable Order order;

    @Option(names = "--channel", paramLabel = "NAME", description = "As for the gateway.")
    private @Nullable String channel;

    @Option(names = "--worksheet", paramLabel = "NAME", description = "As for the gateway.")
    private @Nullable String worksheet;

    @Option(names = "--heading", paramLabel = "HEADING=MEANING", description = "As for the gateway.")
    private List<String> headings = new ArrayList<>();

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "As for the gateway.")
    private CellOptions.@Nullable DecimalMark decimalMark;

    @Option(names = "--ignore", paramLabel = "GLOB", description = "As for the gateway.")
    private List<String> ignored = new ArrayList<>();

    @Nullable
    Path sheet() {
        return sheet;
    }

    List<String> ignored() {
        return ignored;
    }

    /** Its method has these compounds, and those that the headings name. */
    InstrumentSetup setup(List<String> compounds, FileLimits limits) {
        var names = new ArrayList<>(compounds);
        names.addAll(HeadingMap.compoundsIn(headings, Draft.provisionalMethod(List.of())));
        Method method = Draft.provisionalMethod(names);
        try {
            return new InstrumentSetup(
                    instrument,
                    method,
                    limits,
                    new InstrumentClock(zone, order),
                    sheet,
                    List.of(),
                    null,
                    new InstrumentSetup.Defaults(null, channel),
                    worksheet,
                    null,
                    decimalMark,
                    Set.of(),
                    HeadingMap.of(headings, method));
        } catch (UnusableInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    Draft draft(List<SurveyedInjection> injections) {
        return new Draft(injections, requireNonNullElseGet(zone, ZoneId::systemDefault), order, channel);
    }

    /** As they are typed. */
    String forGateway(Draft draft) {
        var line = new StringJoiner(" ");
        add(line, "--instrument", instrument);
        add(
                line,
                "--time-zone",
                draft.clock().needsZone() ? draft.clock().clock().zone() : zone);
        add(line, "--date-order", choice(orders(draft)));
        add(line, "--sheet", sheet);
        add(line, "--channel", choice(draft.channels()));
        add(line, "--worksheet", worksheet);
        headings.forEach(heading -> add(line, "--heading", heading));
        add(line, "--decimal-mark", decimalMark == null ? null : lowerCase(decimalMark));
        ignored.forEach(glob -> add(line, "--ignore", glob));
        return line.toString();
    }

    /** On the flags that the exports could not settle. */
    List<String> notes(Draft draft) {
        var notes = new ArrayList<String>();
        if (zone == null && draft.clock().needsZone()) {
            notes.add("The time zone is this computer's. Change it if the instrument's clock has another.");
        }
        if (orders(draft).size() > 1) {
            notes.add("The dates can be read in more than one way. For --date-order write %s."
                    .formatted(String.join(" or ", orders(draft))));
        }
        if (draft.channels().size() > 1) {
            notes.add("The files have several channels. For --channel write %s."
                    .formatted(draft.channels().stream().map(DraftFlags::quoted).collect(joining(" or "))));
        }
        return notes;
    }

    /** So that a shell takes it as one word, and expands nothing in it. */
    static String quoted(String word) {
        if (word.matches("[\\p{L}\\d_./:+-]+")) {
            return word;
        }
        return File.separatorChar == '\\' ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    private static List<String> orders(Draft draft) {
        return draft.clock().orders().stream().map(DraftFlags::lowerCase).toList();
    }

    private static @Nullable String choice(List<String> choices) {
        return choices.size() > 1 ? FILL_IN : choices.stream().findFirst().orElse(null);
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void add(StringJoiner line, String flag, @Nullable Object value) {
        if (value != null) {
            line.add(flag).add(quoted(Inspection.printable(value.toString())));
        }
    }
}
