package io.eluate.cli;

import io.eluate.embedded.StartupException;
import io.eluate.settings.Settings;
import io.quarkus.dev.appstate.ApplicationStateNotification;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.BiFunction;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code ./mvnw quarkus:dev} runs in place of {@link Main}, and runs again at each reload.
 *
 * <p>A reload closes the class loader of Eluate's own code, and keeps its parent, which has the libraries. So the
 * built-in servers start once, in a loader of their own under that parent, and stop when the parent is closed.
 */
@QuarkusMain(name = "dev")
public final class DevMode {
    /** A system property, since a field would not outlive a reload. */
    private static final String STARTED = DevMode.class.getName() + ".started";

    @Option(names = "--data-dir", defaultValue = "eluate-dev")
    private Path dataDir;

    @Mixin
    private ServiceFlags flags;

    public static void main(String... args) throws ReflectiveOperationException {
        DevMode given = CommandLine.populateCommand(new DevMode(), args);
        Service.prepare(given.flags, Backends.Choice.AS_CONFIGURED);
        given.flags.httpPort().ifPresent(port -> System.setProperty("quarkus.http.port", Integer.toString(port)));
        if (!Boolean.getBoolean(STARTED)) {
            given.startServers();
            System.setProperty(STARTED, "true");
        }
        Quarkus.run();
    }

    private void startServers() throws ReflectiveOperationException {
        ClassLoader reloaded = DevMode.class.getClassLoader();
        ClassLoader libraries = reloaded.getParent();
        URL classes = DevMode.class.getProtectionDomain().getCodeSource().getLocation();
        var lasting = new URLClassLoader(new URL[] {classes}, libraries);
        @SuppressWarnings("unchecked") // the two loaders' classes have only the JDK's types in common
        var servers = (BiFunction<Path, Integer, Runnable>)
                lasting.loadClass(Servers.class.getName()).getConstructor().newInstance();
        // The broker's threads inherit it.
        Thread.currentThread().setContextClassLoader(lasting);
        try {
            Runnable stop = servers.apply(dataDir, flags.kafkaPort());
            // As Quarkus's Dev Services do. The loader's class is on no class path of the service itself.
            libraries.getClass().getMethod("addCloseTask", Runnable.class).invoke(libraries, stop);
        } finally {
            Thread.currentThread().setContextClassLoader(reloaded);
        }
    }

    /** Starts whichever server is not configured, and returns what stops them. */
    public static final class Servers implements BiFunction<Path, Integer, Runnable> {
        private final Backends backends = new Backends();

        @Override
        public Runnable apply(Path dataDir, Integer kafkaPort) {
            try {
                backends.start(new Settings().byName(), Backends.Choice.AS_CONFIGURED, dataDir, kafkaPort);
            } catch (StartupException e) {
                stop();
                throw e;
            }
            backends.summary().forEach(System.out::println);
            // Quarkus closes no loader if dev mode ends while the service is broken.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                ApplicationStateNotification.waitForApplicationStop();
                stop();
            }));
            return this::stop;
        }

        private synchronized void stop() {
            try {
                backends.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
