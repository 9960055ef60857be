package io.eluate.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = {
            "Runs the service until it is stopped.",
            "It starts its own broker unless kafka.bootstrap.servers is set, and its own database unless"
                    + " quarkus.datasource.jdbc.url is set."
        },
        footerHeading = "%nExample:%n",
        footer = {"  eluate serve --data-dir /var/lib/eluate --settings settings.yaml"})
final class ServeCommand implements Callable<Integer> {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "eluate-data",
            description = "Where the built-in broker and database keep their data (default: ${DEFAULT-VALUE}).")
    private Path dataDir;

    @Mixin
    private ServiceFlags flags;

    @Override
    public Integer call() {
        return Service.run(new Service.Options(dataDir, flags, Backends.Choice.AS_CONFIGURED), addresses -> {});
    }
}
