package io.eluate.selftest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The copy of Eluate that is running, and what it runs on.
 *
 * @param program absent where Eluate runs from loose classes, as in development
 */
public record Installation(String version, @Nullable Program program, String java, String system) {
    /** The folder of its jars, and their digest. */
    public record Program(Path folder, String sha256) {
        /** The SHA-256 of what sha256sum prints for the jars in the order of their paths, so that a laboratory can repeat it without Eluate. */
        static Program in(Path folder) throws IOException {
            List<String> jars;
            try (Stream<Path> files = Files.walk(folder)) {
                jars = files.filter(Files::isRegularFile)
                        .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                        .filter(name -> name.endsWith(".jar"))
                        .sorted()
                        .toList();
            }
            Hasher listing = Hashing.sha256().newHasher();
            for (String jar : jars) {
                listing.putString(
                        MoreFiles.asByteSource(folder.resolve(jar)).hash(Hashing.sha256()) + "  ./" + jar + "\n",
                        UTF_8);
            }
            return new Program(folder, listing.hash().toString());
        }
    }

    public static Installation running(String version) throws IOException {
        String classPath = System.getProperty("java.class.path");
        Path folder = classPath.endsWith("quarkus-run.jar") && !classPath.contains(File.pathSeparator)
                ? Path.of(classPath).toRealPath().getParent()
                : null;
        return new Installation(
                version,
                folder == null ? null : Program.in(folder),
                properties("java.vendor", "java.vm.name", "java.runtime.version"),
                properties("os.name", "os.version", "os.arch"));
    }

    private static String properties(String... names) {
        return Stream.of(names).map(System::getProperty).collect(Collectors.joining(", "));
    }
}
