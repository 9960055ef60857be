package io.eluate.cli;

import com.google.common.primitives.Ints;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags shared by the commands that run the service. */
final class ServiceFlags {
    @Option(
            names = "--http-port",
            paramLabel = "N",
            converter = PortNumber.class,
            description = "Port of the console and the API; 0 takes a free one (default: quarkus.http.port, or 8080).")
    private @Nullable Integer http;

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            converter = PortNumber.class,
            defaultValue = "9092",
            description = "Port of the built-in broker; 0 takes a free one (default: ${DEFAULT-VALUE}).")
    private int kafka;

    @Mixin
    private CatalogFlags catalog;

    @Option(
            names = "--specifications",
            paramLabel = "DIR",
            description = "A folder of the laboratory's product limits.")
    void specifications(@Nullable String folder) {
        catalog.specifications(folder);
    }

    CatalogFlags catalog() {
        return catalog;
    }

    OptionalInt httpPort() {
        return http == null ? OptionalInt.empty() : OptionalInt.of(http);
    }

    int kafkaPort() {
        return kafka;
    }

    static final class PortNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            Integer port = Ints.tryParse(text);
            if (port == null || port < 0 || port > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a port from 0 to 65535");
            }
            return port;
        }
    }
}
