package io.eluate.cli;

import io.eluate.embedded.StartupException;
import io.eluate.settings.Settings;
import io.eluate.settings.TopicSettings;
import io.eluate.simulation.DemoSamples;
import io.eluate.simulation.SimulatedLaboratory;
import io.eluate.simulation.SimulatedRun;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = {
            "Runs the service with a simulated laboratory, and shows the results and alerts that come back.",
            "It uses only the built-in broker and database."
        },
        footerHeading = "%nExample:%n",
        footer = {"  eluate demo --exit-when-done --http-port 0 --kafka-port 0"})
final class DemoCommand implements Callable<Integer> {
    private static final Duration PACE = Duration.ofSeconds(20);

    /** A setting of the active profile that names a server, for all of Eluate or for one channel, in any spelling. */
    private static final Pattern SERVER_SETTING =
            Pattern.compile("(?i)(kafka|mp|quarkus)[._](.*[._])?(bootstrap[._]servers|jdbc[._-]url)");

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "eluate-demo",
            description = "Where the demo keeps its data, in a folder per seed (default: ${DEFAULT-VALUE}).")
    private Path dataDir;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "Decides the simulated figures (default: ${DEFAULT-VALUE}).")
    private long seed;

    @Option(names = "--exit-when-done", description = "Stop after the last result, instead of serving on.")
    private boolean exitWhenDone;

    @Mixin
    private ServiceFlags flags;

    @Override
    public Integer call() {
        refuseOutsideServers(new Settings().byName());
        // No real laboratory's name may stand over simulated figures.
        for (String language : List.of("", ".en", ".ru")) {
            System.setProperty("eluate.laboratory.name" + language, "Simulated laboratory");
            Stream.of("address", "accreditation", "signatory")
                    .forEach(key -> System.setProperty("eluate.laboratory." + key + language, "—"));
        }
        Path methods = dataDir.resolve("simulated-methods");
        try {
            flags.catalog().addMethods(SimulatedLaboratory.demoMethods(methods));
            flags.catalog().addSpecifications(DemoSamples.specifications(dataDir.resolve("simulated-specifications")));
        } catch (IOException e) {
            throw new StartupException("Cannot write the demo's own method and specification to " + dataDir
                    + ". Name another --data-dir.");
        }
        return Service.run(new Service.Options(folder(), flags, Backends.Choice.BUILT_IN), this::perform);
    }

    /** Seeds reuse run ids, so they can't share a database. Nor can this be the folder of a {@code serve} given the same DIR. */
    private Path folder() {
        return dataDir.resolve("simulated-" + seed);
    }

    static void refuseOutsideServers(Config settings) {
        StreamSupport.stream(settings.getPropertyNames().spliterator(), false)
                .filter(SERVER_SETTING.asMatchPredicate())
                .filter(name -> settings.getOptionalValue(name, String.class).isPresent())
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw new StartupException(
                            name
                                    + " is set, and simulated runs must not reach a real broker or database. Unset it to run the demo.");
                });
    }

    private void perform(Service.Addresses addresses) throws Exception {
        // A second showing must send the very same runs, or they would be rejected as conflicting.
        Path firstDayFile = folder().resolve("first-day");
        boolean again = Files.exists(firstDayFile);
        if (!again) {
            LocalDate firstDay = LocalDate.now(ZoneOffset.UTC).minusDays(SimulatedLaboratory.DEMO_DAYS);
            Files.move(Files.writeString(folder().resolve("first-day.new"), firstDay.toString()), firstDayFile);
        }
        List<SimulatedRun> runs = SimulatedLaboratory.demo(
                seed, LocalDate.parse(Files.readString(firstDayFile).strip()));
        String prefix = new Settings().get(TopicSettings.class).prefix();

        System.out.printf(
                "%nA simulated laboratory sends %d runs to %sruns. Every figure below is simulated.%n",
                runs.size(), prefix);
        if (again) {
            System.out.println("It has sent them before, so these are the facts already on the topics.");
        }
        System.out.println();
        var transcript = new DemoTranscript(System.out::println);
        try (var exchange = new DemoExchange(addresses.bootstrapServers(), prefix, transcript)) {
            exchange.play(runs, again ? Duration.ZERO : PACE);
            var review = new DemoReview(flags.catalog().language());
            exchange.correct(review.release(runs));
            System.out.printf("%nReports, which nobody was logged in to sign:%n");
            review.show(System.out::println);
        }
        if (exitWhenDone) {
            System.out.printf("%nThe simulated laboratory is done.%n");
            Quarkus.asyncExit(0);
        } else {
            pointOnwards(addresses, prefix);
        }
    }

    private static void pointOnwards(Service.Addresses addresses, String prefix) {
        URI api = addresses.http().resolve("/api/v1/");
        System.out.printf("%nThe simulated laboratory is done. Eluate serves on until Ctrl-C.%n");
        System.out.println("  Console  " + api.resolve("/"));
        System.out.println("  Reports  " + api.resolve("/reports"));
        System.out.println("  API      " + api + "results");
        System.out.println("  Metrics  " + api.resolve("/q/metrics"));
        System.out.println("  Kafka    kcat -C -b " + addresses.bootstrapServers() + " -t " + prefix + "results");
    }
}
