package io.eluate.embedded;

import static io.eluate.settings.BuiltInServerSettings.POSTGRESQL_HOME;

import com.google.common.io.MoreFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.lang3.SystemUtils;
import org.tukaani.xz.XZInputStream;

/**
 * The PostgreSQL that comes with Eluate, unpacked beside the data.
 *
 * <p>It is Zonky's build. Their launcher is not used, as it is made for tests: it trusts every connection, turns
 * {@code fsync} off, runs the programs from a world-writable folder and gives a shutdown five seconds.
 */
final class BundledPostgres {
    /** As in pom.xml. A new version is unpacked afresh. */
    static final PostgresVersion VERSION = new PostgresVersion(17, 11);

    private BundledPostgres() {}

    static PostgresPrograms in(Path folder) throws IOException {
        Path home = folder.resolve("programs-" + VERSION);
        if (!Files.isDirectory(home)) {
            Path draft = DataFolder.draft(home);
            unpack(draft);
            Files.move(draft, home);
        }
        return new PostgresPrograms(folder, home.resolve("bin"), VERSION);
    }

    private static void unpack(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive())))) {
            for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    continue;
                }
                Path file = target.resolve(entry.getName());
                MoreFiles.createParentDirectories(file);
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    // Not every file system has hard links.
                    Files.copy(target.resolve(entry.getLinkName()), file);
                } else {
                    Files.copy(tar, file);
                    DataFolder.restrict(file, "rwx------");
                }
            }
        }
    }

    private static InputStream archive() {
        Optional<Platform> machine = Platform.ofThisMachine();
        return machine.map(platform -> Platform.class.getResourceAsStream(platform.resource))
                .orElseThrow(() -> new StartupException(otherPlatform(machine)));
    }

    private static String otherPlatform(Optional<Platform> machine) {
        String builtFor = Arrays.stream(Platform.values())
                .filter(Platform::isBundled)
                .map(platform -> platform.id)
                .findFirst()
                .orElse("another platform");
        String remedy = machine.map(platform -> "%1$s. Use the archive for %1$s, or install".formatted(platform.id))
                .orElse("%s on %s, which has no archive. Install".formatted(SystemUtils.OS_NAME, SystemUtils.OS_ARCH));
        return ("This Eluate was built for %s, and its PostgreSQL cannot run on %s PostgreSQL %d."
                        + " If Eluate does not find it, name its folder in %s.")
                .formatted(builtFor, remedy, VERSION.major(), POSTGRESQL_HOME);
    }
}
