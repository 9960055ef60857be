package io.eluate.settings;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Who may call Eluate, and by which names. */
@ConfigMapping(prefix = "eluate.access")
public interface AccessSettings {
    /** The file of users, who must then log in. */
    Optional<Path> users();

    /** The further names that Eluate answers to. */
    Optional<List<String>> hosts();
}
