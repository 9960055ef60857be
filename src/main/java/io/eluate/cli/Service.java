package io.eluate.cli;

import com.google.common.base.Ascii;
import com.google.common.util.concurrent.Uninterruptibles;
import io.eluate.embedded.StartupException;
import io.eluate.report.PdfSeal;
import io.eluate.settings.AccessSettings;
import io.eluate.settings.AuditSettings;
import io.eluate.settings.DatabaseSettings;
import io.eluate.settings.LimitSettings;
import io.eluate.settings.ReportSettings;
import io.eluate.settings.Settings;
import io.eluate.settings.TopicSettings;
import io.eluate.store.Compression;
import io.eluate.web.access.AccessException;
import io.eluate.web.access.AccessSetup;
import io.eluate.web.access.OidcDefaults;
import io.eluate.web.access.UsersFile;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The service's life: the broker and database start, then Quarkus, and they stop in the reverse order. */
final class Service {
    record Options(Path dataDir, ServiceFlags flags, Backends.Choice backends) {}

    record Addresses(String bootstrapServers, URI http) {}

    /**
     * Work to do beside the running service, on its own thread. It is interrupted when the service is told to stop, and
     * the service ends with exit code 1 if it throws. It may end the service with {@link Quarkus#asyncExit(int)}.
     */
    @FunctionalInterface
    interface OnReady {
        void accept(Addresses addresses) throws Exception;
    }

    /** Quarkus makes its application object itself, so this is how that object finds its way back. */
    private static volatile @Nullable Runnable whileUp;

    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile boolean stopping;
    private int exitCode;
    private @Nullable Throwable failure;

    private Service() {}

    /** Runs until the process is told to stop, and returns its exit code. Once per process. */
    static int run(Options options, OnReady onReady) {
        return new Service().serve(options, onReady);
    }

    private int serve(Options options, OnReady onReady) {
        prepare(options.flags(), options.backends());
        Config settings = new Settings().byName();
        var listeners = HttpListeners.claim(settings, options.flags());
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdExitUntilStopped, "eluate-stop"));
        try (var backends = new Backends()) {
            backends.start(
                    settings,
                    options.backends(),
                    options.dataDir(),
                    options.flags().kafkaPort());
            whileUp = () -> {
                List<URI> http = listeners.addresses();
                announce(http, backends);
                String kafka = ConfigProvider.getConfig().getValue(Backends.BOOTSTRAP_SERVERS, String.class);
                accompany(onReady, new Addresses(kafka, http.get(0)));
            };
            if (!stopping) {
                Quarkus.run(Application.class, (code, cause) -> {
                    exitCode = code;
                    failure = cause;
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            stopped.countDown();
        }
        if (failure != null && !stopping) {
            Logger.getLogger(Service.class).debug("The service cannot start", failure);
            throw new StartupException("The service cannot start", failure);
        }
        return exitCode;
    }

    /** Shutdown hooks run all at once, so this one closes nothing: the main thread does, after Quarkus has stopped. */
    private void holdExitUntilStopped() {
        stopping = true;
        Uninterruptibles.awaitUninterruptibly(stopped);
    }

    /**
     * Checks the settings, and leaves what follows from them where Quarkus will see it. Quarkus would find a bad value
     * too, but only after the servers had started, and with a stack trace.
     */
    static void prepare(ServiceFlags flags, Backends.Choice backends) {
        flags.catalog().handToService();
        var settings = new Settings();
        settings.get(LimitSettings.class).limits();
        settings.get(DatabaseSettings.class);
        settings.get(TopicSettings.class);
        settings.get(AuditSettings.class);
        var unused = PdfSeal.of(settings.get(ReportSettings.class));
        secure(settings.get(AccessSettings.class), settings.byName(), backends);
        loadCompression();
    }

    private static void loadCompression() {
        try {
            Compression.load();
        } catch (LinkageError e) {
            throw new StartupException(
                    "The compression library cannot be loaded. If programs may not run from the temporary folder, "
                            + "name another with -DZstdTempFolder=<folder> in JAVA_OPTS",
                    e);
        }
    }

    private static void secure(AccessSettings given, Config settings, Backends.Choice backends) {
        try {
            AccessSetup access = AccessSetup.of(given, settings);
            access.users().map(UsersFile::new).ifPresent(UsersFile::check);
            OidcDefaults.of(access, given, settings).forEach(System::setProperty);
        } catch (AccessException mistake) {
            throw new StartupException(String.valueOf(mistake.getMessage()));
        }
        if (backends == Backends.Choice.AS_CONFIGURED) {
            Secrets.setApart(settings).forEach(System::setProperty);
        }
    }

    private static void announce(List<URI> http, Backends backends) {
        System.out.println("Eluate is ready. Ctrl-C stops it.");
        http.forEach(address -> System.out.printf("  %-12s%s%n", Ascii.toUpperCase(address.getScheme()), address));
        backends.summary().forEach(line -> System.out.println("  " + line));
    }

    private static void accompany(OnReady onReady, Addresses addresses) {
        var over = new CountDownLatch(1);
        Runnable work = () -> {
            try {
                onReady.accept(addresses);
            } catch (Exception e) {
                if (over.getCount() > 0) {
                    Logger.getLogger(Service.class).error("Stopping after a failure", e);
                    Quarkus.asyncExit(1);
                }
            }
        };
        var companion = new Thread(work, "eluate-companion");
        companion.setDaemon(true);
        companion.start();
        Quarkus.waitForExit();
        over.countDown();
        companion.interrupt();
        Uninterruptibles.joinUninterruptibly(companion, Duration.ofSeconds(5));
    }

    /** What Quarkus runs once it is up. */
    public static final class Application implements QuarkusApplication {
        @Override
        public int run(String... args) {
            Runnable work = whileUp;
            if (work != null) {
                work.run();
            }
            return 0;
        }
    }
}
