package io.eluate.embedded;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.base.CharMatcher;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The folder that the built-in servers keep their data in, held by one process at a time. */
public final class DataFolder implements AutoCloseable {
    /** On POSIX, closing any channel to a file drops the process's lock on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private static final long MIB = 1 << 20;
    /** PostgreSQL's log grows by 16 MiB at a time, and a write that failed gives back what it took. */
    private static final long NEARLY_FULL = 64 * MIB;

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if need be and locks it. The system frees the lock however the process ends. */
    public static DataFolder lock(Path folder) {
        try {
            Path path = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            if (!HELD.contains(path)) {
                FileChannel lock = FileChannel.open(path.resolve("eluate.lock"), CREATE, WRITE);
                if (lock.tryLock() != null) {
                    HELD.add(path);
                    return new DataFolder(path, lock);
                }
                lock.close();
            }
            throw new StartupException(
                    "The data folder %s is in use by another Eluate. Stop that one, or choose another --data-dir."
                            .formatted(path));
        } catch (IOException e) {
            throw new StartupException("Cannot use " + folder + " as the data folder", e);
        }
    }

    public Path path() {
        return path;
    }

    /** Refuses a disk on which a server could only leave half-written files. */
    public void requireSpace() {
        if (freeBytes() < MIB) {
            throw new StartupException(explain("The built-in servers cannot start in " + path));
        }
    }

    /** Adds that the disk is full, if it is. A server cannot say so itself, as its log is on that disk. */
    public String explain(String failure) {
        long free = freeBytes();
        return free >= NEARLY_FULL
                ? failure
                : "%s. The disk is full, with %d MiB left: free some space, but delete nothing in the data folder."
                        .formatted(CharMatcher.anyOf(". ").trimTrailingFrom(failure), free / MIB);
    }

    StartupException cannotStart(String server, Exception cause) {
        var failure = new StartupException(
                explain(server + " cannot start in " + path + ": " + StartupException.describe(cause)));
        failure.initCause(cause);
        return failure;
    }

    private long freeBytes() {
        File folder = path.toFile();
        // Some network file systems report no size at all.
        return folder.getTotalSpace() == 0 ? Long.MAX_VALUE : folder.getUsableSpace();
    }

    /** One server's own folder, which only the owner may enter. */
    Path subfolder(String name) throws IOException {
        Path folder = path.resolve(name);
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
        restrict(folder, "rwx------");
        return folder;
    }

    /** A clear place to build a folder that is then renamed, so that a crash never leaves half of one. */
    static Path draft(Path folder) throws IOException {
        Path draft = folder.resolveSibling(folder.getFileName() + ".draft");
        if (Files.exists(draft)) {
            MoreFiles.deleteRecursively(draft, ALLOW_INSECURE);
        }
        return draft;
    }

    /** Sets permissions, where the file system has them. */
    static void restrict(Path path, String permissions) throws IOException {
        var posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (posix != null) {
            posix.setPermissions(PosixFilePermissions.fromString(permissions));
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
            HELD.remove(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
