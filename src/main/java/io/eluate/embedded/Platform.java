package io.eluate.embedded;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.lang3.SystemUtils;

/** A kind of machine that has an archive of its own, because PostgreSQL is built for it. */
enum Platform {
    LINUX_X64("linux-x64", "/postgres-linux-x86_64.txz"),
    LINUX_ARM64("linux-arm64", "/postgres-linux-arm_64.txz"),
    ALPINE_X64("alpine-x64", "/postgres-linux-x86_64-alpine_linux.txz"),
    /** The build has ARM64 code too. */
    MACOS("macos", "/postgres-darwin-x86_64.txz"),
    /** Windows on ARM64 emulates x86-64. */
    WINDOWS("windows", "/postgres-windows-x86_64.txz");

    /** As in pom.xml, and in the archive's name. */
    final String id;

    /** Its PostgreSQL, on the class path of a build for it. */
    final String resource;

    Platform(String id, String resource) {
        this.id = id;
        this.resource = resource;
    }

    static Optional<Platform> ofThisMachine() {
        if (SystemUtils.IS_OS_WINDOWS) {
            return Optional.of(WINDOWS);
        }
        if (SystemUtils.IS_OS_MAC) {
            return Optional.of(MACOS);
        }
        if (!SystemUtils.IS_OS_LINUX) {
            return Optional.empty();
        }
        return switch (SystemUtils.OS_ARCH) {
            case "amd64", "x86_64" ->
                Optional.of(Files.exists(Path.of("/etc/alpine-release")) ? ALPINE_X64 : LINUX_X64);
            case "aarch64" -> Optional.of(LINUX_ARM64);
            default -> Optional.empty();
        };
    }

    boolean isBundled() {
        return Platform.class.getResource(resource) != null;
    }
}
