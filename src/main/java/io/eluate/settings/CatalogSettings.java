package io.eluate.settings;

import io.eluate.method.catalog.MethodCatalog;
import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** Which methods the installation works with. The values stay text, as the catalog lists all its mistakes at once. */
@ConfigMapping(prefix = "eluate")
public interface CatalogSettings {
    /** A folder of the laboratory's own method files. */
    Optional<String> methods();

    /** A file of settings by method and instrument. */
    Optional<String> settings();

    /** A folder of product limits. */
    Optional<String> specifications();

    default MethodCatalog catalog() {
        MethodCatalog catalog =
                MethodCatalog.load(methods().orElse(null), settings().orElse(null));
        return specifications().map(catalog::withSpecifications).orElse(catalog);
    }
}
