package io.eluate.cli;

import com.google.common.base.Ascii;
import io.eluate.embedded.DataFolder;
import io.eluate.embedded.StartupException;
import io.eluate.gateway.Destination;
import io.eluate.gateway.Gateway;
import io.eluate.gateway.InstrumentSetup;
import io.eluate.gateway.RunDispatcher;
import io.eluate.gateway.SendingStoppedException;
import io.eluate.gateway.SentLog;
import io.eluate.gateway.WatchedFolder;
import io.eluate.intake.InputLimits;
import io.eluate.intake.Intake;
import io.eluate.json.Json;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.catalog.UnusedSettings;
import io.eluate.method.file.DefinitionException;
import io.eluate.run.Line;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "gateway",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Watches an instrument's export folder and publishes its runs.",
            "A sequence sheet or a pattern says what each injection is. A file exported again, or a changed row, becomes the run's next revision. Nothing in the folder is ever changed.%n"
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:everything has been sent",
            "1:something was not sent",
            "2:a setting, the login or the data folder could not be used"
        },
        footerHeading = "%nExample:%n",
        footer = {
            "  eluate gateway export --instrument hplc-1 --method gost-r-53766 \\",
            "      --time-zone Europe/Moscow --date-order dmy --dry-run",
            "%nwith this in export/sequence.csv:",
            "  file,role,calibration,level,sample,preparation",
            "  001.txt,calibration,cal-0302,1,,",
            "  005.txt,sample,,,J-1042,5/100"
        })
final class GatewayCommand implements Callable<Integer> {
    private static final int NOT_SENT = 1;
    private static final int UNUSABLE = 2;
    private static final Duration POLLING = Duration.ofSeconds(1);

    enum Format {
        TEXT,
        JSON
    }

    @Parameters(paramLabel = "DIR", description = "The export folder, with its subfolders.")
    private Path exports;

    @Mixin
    private InstrumentFlags instrument;

    @Option(names = "--once", description = "Send what is there now, and end.")
    private boolean once;

    @Option(names = "--dry-run", description = "Show what --once would send. Sends and remembers nothing.")
    private boolean dryRun;

    @Option(names = "--resend", description = "Also repeat what was sent before, for a service that has lost it.")
    private boolean resend;

    @Option(
            names = "--restate",
            description =
                    "Send as revisions the unchanged injections that an earlier release read less of, whose row has given way to a pattern, or whose dilution has changed in the method's sequence.")
    private boolean restate;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), or json: each whole run on a line.")
    private Format format = Format.TEXT;

    @Option(
            names = "--ignore",
            paramLabel = "GLOB",
            description = "Names of files or subfolders to pass over, such as '*.pdf'.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long a file must stay unchanged to be complete (default: 5).")
    private double settle = 5;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description =
                    "Where it remembers what it has sent (default: a folder for the instrument and method under ~/.eluate/gateway).")
    private @Nullable Path dataDir;

    @Mixin
    private DestinationFlags destination;

    @Mixin
    private CatalogFlags methods;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        try {
            return run();
        } catch (SendingStoppedException | StartupException | DefinitionException | IllegalArgumentException e) {
            return fail(e);
        } catch (IOException e) {
            return fail(new StartupException("cannot start", e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return NOT_SENT;
        }
    }

    private int run() throws IOException, InterruptedException {
        var settings = new Settings();
        MethodCatalog catalog = methods.catalog();
        InputLimits limits = settings.get(LimitSettings.class).limits();
        InstrumentSetup setup = instrument.setup(catalog, limits.files());
        boolean watching = !once && !dryRun;
        if (watching && setup.timetable() != null) {
            throw new SendingStoppedException(
                    "--first-injection is the time of one sequence, so it needs --once or --dry-run");
        }
        if (!Files.isDirectory(exports)) {
            throw new SendingStoppedException(exports + " is not a folder");
        }
        if (!(settle >= 0 && settle <= Duration.ofDays(1).toSeconds())) {
            throw new SendingStoppedException("--settle must be from 0 to 86400 seconds");
        }
        var folder = new WatchedFolder(exports, setup.sheet(), ignored, Duration.ofMillis(Math.round(settle * 1000)));
        String line = lineName(setup);
        Path data = dataDir != null ? dataDir : Path.of(System.getProperty("user.home"), ".eluate", "gateway", line);
        if (folder.contains(data)) {
            throw new SendingStoppedException(
                    "nothing is written in %s, so give a --data-dir outside it".formatted(exports));
        }
        Path sentLogFile = data.resolve(line + ".jsonl");
        var console = new GatewayConsole(
                spec.commandLine(), dryRun ? "would send" : "sent", format == Format.JSON, progress(watching));
        catalog
                .settingsUnusedBy(
                        Set.of(new Line(setup.instrument(), setup.method().id())))
                .stream()
                .filter(UnusedSettings::looksMisspelt)
                .forEach(unused -> console.remark(
                        "the settings name the instrument %s, and this one is %s, so they do not apply to it"
                                .formatted(unused.line().instrument(), setup.instrument())));
        try (Destination opened = destination.open(settings, setup.instrument(), limits);
                DataFolder lock = dryRun ? null : DataFolder.lock(data);
                SentLog sentLog = lock == null ? SentLog.peek(sentLogFile) : SentLog.open(sentLogFile)) {
            var intake = new Intake(catalog, limits, Clock.systemUTC());
            var dispatcher = new RunDispatcher(
                    setup,
                    intake,
                    sentLog,
                    dryRun ? new DryRun(opened.address()) : opened,
                    console,
                    new RunDispatcher.Repeat(resend, restate));
            var gateway = new Gateway(setup, folder, dispatcher, console);
            if (watching) {
                console.remark("Watching %s, and sending to %s. Ctrl-C ends it.".formatted(exports, opened.address()));
                gateway.watch(POLLING);
            }
            Gateway.Tally tally = gateway.once();
            console.remark("%d %s, %d sent before, %d not sent"
                    .formatted(tally.sent(), dryRun ? "to send" : "sent", tally.unchanged(), tally.failed()));
            return tally.failed() == 0 ? 0 : NOT_SENT;
        }
    }

    /** A name that any file system takes, and that no other line has. */
    private static String lineName(InstrumentSetup setup) {
        List<String> line = List.of(setup.instrument(), setup.method().id());
        return Ascii.truncate(String.join("_", line).replaceAll("[^\\w-]", "_"), 60, "") + "_"
                + Json.digest(line).substring(0, 8);
    }

    @SuppressWarnings("SystemConsoleNull") // from Java 22 to 24 there is always a console, and so always a bar
    private static GatewayConsole.Progress progress(boolean watching) {
        if (watching) {
            return GatewayConsole.Progress.NONE;
        }
        return System.console() == null ? GatewayConsole.Progress.LINES : GatewayConsole.Progress.BAR;
    }

    private int fail(Exception cause) {
        spec.commandLine().getErr().println(spec.qualifiedName() + ": " + cause.getMessage());
        return UNUSABLE;
    }

    private record DryRun(String address) implements Destination {
        @Override
        public void send(byte[] run) {}
    }
}
