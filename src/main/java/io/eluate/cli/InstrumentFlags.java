package io.eluate.cli;

import io.eluate.gateway.DilutionRatio;
import io.eluate.gateway.HeadingMap;
import io.eluate.gateway.InstrumentClock;
import io.eluate.gateway.InstrumentSetup;
import io.eluate.gateway.NamePattern;
import io.eluate.gateway.Overrule;
import io.eluate.gateway.SendingStoppedException;
import io.eluate.gateway.UnusableInputException;
import io.eluate.instrumentfile.CellOptions;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that tell a gateway what its instrument's files leave out. */
final class InstrumentFlags {
    enum Use {
        TABLE,
        SIGNAL
    }

    @Option(
            names = "--instrument",
            required = true,
            paramLabel = "ID",
            description = "The instrument's id in Eluate, such as hplc-1.")
    private String instrument;

    @Option(
            names = "--method",
            required = true,
            paramLabel = "ID",
            description = "The method that it runs, such as gost-r-53766.")
    private String method;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            converter = Zone.class,
            description = "Of the instrument's clock, such as Europe/Moscow or +03:00.")
    private @Nullable ZoneId zone;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd: how it writes a date such as 02/08/2026.")
    private InstrumentClock.@Nullable Order order;

    @Option(
            names = "--sheet",
            paramLabel = "FILE",
            description =
                    "The sequence sheet (default: sequence.csv, .xlsx or .xls in a file's folder, or the nearest above it).")
    private @Nullable Path sheet;

    @Option(
            names = "--pattern",
            paramLabel = "ROLE:NAME",
            converter = PatternText.class,
            description =
                    "Describes injections that have no row by their sample's name, as 'sample:{sample} x{dilution}' or 'blank:water*' do. The first that fits counts.")
    private List<NamePattern> patterns = new ArrayList<>();

    @Option(
            names = "--heading",
            paramLabel = "HEADING=MEANING",
            description =
                    "Says what a column of an export or a sheet holds, as 'Info 1=name', 'Started=time', 'Type=role', 'Cl-1=area chloride' and 'Weight=ignore' do. Repeat it for each.")
    private List<String> headings = new ArrayList<>();

    @Option(
            names = "--ratio",
            paramLabel = "MEANING",
            description = "What 1:20 means: total (one part in 20) or solvent (one part and 20).")
    private @Nullable DilutionRatio ratio;

    @Option(
            names = "--use",
            paramLabel = "SOURCE",
            description = "signal has Eluate integrate even a file with a peak table (default: table).")
    private Use use = Use.TABLE;

    @Option(names = "--channel", paramLabel = "NAME", description = "The detector channel, as eluate inspect names it.")
    private @Nullable String channel;

    @Option(
            names = "--worksheet",
            paramLabel = "NAME",
            description = "The one to take, of a workbook with several sequence tables.")
    private @Nullable String worksheet;

    @Option(
            names = "--first-injection",
            paramLabel = "TIME",
            description = "When a sequence table without times began. Only with --once or --dry-run.")
    private @Nullable String firstInjection;

    @Option(
            names = "--injection-minutes",
            paramLabel = "N",
            description = "The minutes from each of its injections to the next.")
    private double injectionMinutes;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description =
                    "point or comma: the decimal mark of a table in which nothing shows whether 1.500 is 1.5 or 1500.")
    private CellOptions.@Nullable DecimalMark decimalMark;

    @Option(
            names = "--overrule",
            paramLabel = "KIND",
            split = ",",
            converter = OverruleText.class,
            description =
                    "Sets an objection aside for all injections: dilution, sample-name, preparation, volume, error-cell, empty-area, time-order, unread-column, copy or overwritten.")
    private List<Overrule> overruled = new ArrayList<>();

    InstrumentSetup setup(MethodCatalog catalog, FileLimits limits) {
        Method chosen = catalog.method(method)
                .orElseThrow(() -> new SendingStoppedException("--method is '%s'; expected one of %s"
                        .formatted(
                                method,
                                catalog.methods().stream()
                                        .map(Method::id)
                                        .sorted()
                                        .collect(Collectors.joining(", ")))));
        if (sheet != null && !Files.isRegularFile(sheet)) {
            throw new SendingStoppedException("--sheet " + sheet + " is not a file");
        }
        if ((firstInjection != null) != (injectionMinutes > 0)) {
            throw new SendingStoppedException("--first-injection and --injection-minutes, above 0, go together");
        }
        return new InstrumentSetup(
                instrument.strip(),
                chosen,
                limits,
                new InstrumentClock(zone, order),
                sheet,
                patterns,
                ratio,
                new InstrumentSetup.Defaults(use == Use.SIGNAL ? "signal" : null, channel),
                worksheet,
                firstInjection == null
                        ? null
                        : new InstrumentSetup.Timetable(
                                firstInjection, Duration.ofSeconds(Math.round(injectionMinutes * 60))),
                decimalMark,
                Set.copyOf(overruled),
                headings(chosen));
    }

    private HeadingMap headings(Method chosen) {
        try {
            return HeadingMap.of(headings, chosen);
        } catch (UnusableInputException e) {
            throw new SendingStoppedException(String.valueOf(e.getMessage()));
        }
    }

    static final class Zone implements ITypeConverter<ZoneId> {
        @Override
        public ZoneId convert(String name) {
            try {
                return ZoneId.of(name);
            } catch (DateTimeException e) {
                throw new TypeConversionException("'" + name + "' is not a time zone, such as Europe/Moscow or +03:00");
            }
        }
    }

    static final class OverruleText implements ITypeConverter<Overrule> {
        @Override
        public Overrule convert(String word) {
            return Overrule.named(word)
                    .orElseThrow(() -> new TypeConversionException("'%s' is not one of %s"
                            .formatted(
                                    word,
                                    Arrays.stream(Overrule.values())
                                            .map(Overrule::code)
                                            .collect(Collectors.joining(", ")))));
        }
    }

    static final class PatternText implements ITypeConverter<NamePattern> {
        @Override
        public NamePattern convert(String text) {
            try {
                return new NamePattern(text);
            } catch (UnusableInputException e) {
                throw new TypeConversionException("'" + text + "': " + e.getMessage());
            }
        }
    }
}
