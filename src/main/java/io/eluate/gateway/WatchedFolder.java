package io.eluate.gateway;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import io.eluate.instrumentfile.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The export folder, which is only ever read. It is polled, since a network share tells of no changes. */
public final class WatchedFolder {
    /**
     * A file as it was at one look.
     *
     * @param name its path from the export folder, with forward slashes
     */
    record Item(Path path, String name, long size, long modified) {
        String folder() {
            return name.substring(0, name.lastIndexOf('/') + 1);
        }

        String stem() {
            return MoreFiles.getNameWithoutExtension(path);
        }
    }

    /** @param files oldest first, so that a later export comes after the one that it corrects */
    record Listing(
            List<Item> files, List<Item> sheets, Set<Item> settled, Map<String, UnusableInputException> unreadable) {
        boolean atRest() {
            return settled.size() == files.size() + sheets.size();
        }
    }

    private static final Pattern TEMPORARY = Pattern.compile(
            "(?i)[.~].*|.*(~|\\.(tmp|temp|part|partial|filepart|crdownload|lock|lck|swp|bak))|thumbs\\.db|desktop\\.ini|\\$recycle\\.bin|system volume information");
    private static final Pattern SHEET = Pattern.compile("(sequence|последовательность)\\.(csv|tsv|xlsx?)");

    private final Path root;
    private final @Nullable Path sheet;
    private final List<PathMatcher> ignored;
    private final Duration settle;
    private Map<Item, Long> unchangedSince = Map.of();

    /** A file is complete once its size and time have stood still for {@code settle}. */
    public WatchedFolder(Path root, @Nullable Path sheet, List<String> ignoredGlobs, Duration settle)
            throws IOException {
        this.root = root.toRealPath();
        this.sheet = sheet == null ? null : sheet.toRealPath();
        this.ignored = ignoredGlobs.stream()
                .map(glob -> root.getFileSystem().getPathMatcher("glob:" + glob.toLowerCase(Locale.ROOT)))
                .toList();
        this.settle = settle;
    }

    /** Whether writing there would change the folder. The path need not exist yet. */
    public boolean contains(Path path) throws IOException {
        Path existing = path.toAbsolutePath().normalize();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing.toRealPath().startsWith(root);
    }

    Duration settle() {
        return settle;
    }

    Listing look() {
        var files = new ArrayList<Item>();
        var sheets = new ArrayList<Item>();
        var unreadable = new TreeMap<String, UnusableInputException>();
        try {
            Files.walkFileTree(
                    root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return isIgnored(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            boolean namedAsSheet = SHEET.matcher(TypedText.fold(String.valueOf(file.getFileName())))
                                    .matches();
                            if (namedAsSheet && sheet == null) {
                                sheets.add(item(file, attributes));
                            } else if (attributes.isRegularFile()
                                    && !namedAsSheet
                                    && !file.equals(sheet)
                                    && !isIgnored(file)) {
                                files.add(item(file, attributes));
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException cause) {
                            boolean harmless =
                                    cause instanceof NoSuchFileException || cause instanceof FileSystemLoopException;
                            if (file.equals(root) || !(harmless || isIgnored(file))) {
                                unreadable.put(file.toString(), new UnusableInputException(cause));
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            // Half a listing may lack the sheet that its files go by.
            return new Listing(List.of(), List.of(), Set.of(), Map.of(root.toString(), new UnusableInputException(e)));
        }
        if (sheet != null) {
            sheets.add(new Item(
                    sheet,
                    String.valueOf(sheet.getFileName()),
                    sheet.toFile().length(),
                    sheet.toFile().lastModified()));
        }
        files.sort(Comparator.comparingLong(Item::modified).thenComparing(Item::name));
        return new Listing(files, sheets, settled(Iterables.concat(files, sheets)), unreadable);
    }

    /** By this machine's clock, as the share's may differ. */
    private Set<Item> settled(Iterable<Item> items) {
        long now = System.nanoTime();
        var since = new HashMap<Item, Long>();
        items.forEach(item -> since.put(item, unchangedSince.getOrDefault(item, now)));
        unchangedSince = since;
        return Maps.filterValues(since, first -> now - first >= settle.toNanos())
                .keySet();
    }

    /** Empty if the file has changed since it was listed. */
    static Optional<byte[]> read(Item item, FileLimits limits) throws UnusableInputException {
        if (item.size() > limits.fileBytes()) {
            throw new UnusableInputException(
                    "has %d bytes; the limit is %d".formatted(item.size(), limits.fileBytes()));
        }
        try (InputStream in = Files.newInputStream(item.path())) {
            byte[] content = in.readNBytes((int) item.size() + 1);
            boolean same = content.length == item.size()
                    && Files.getLastModifiedTime(item.path()).toMillis() == item.modified();
            return same ? Optional.of(content) : Optional.empty();
        } catch (IOException e) {
            throw new UnusableInputException(e);
        }
    }

    private boolean isIgnored(Path path) {
        if (path.equals(root)) {
            return false;
        }
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return TEMPORARY.matcher(name).matches() || ignored.stream().anyMatch(glob -> glob.matches(Path.of(name)));
    }

    private Item item(Path file, BasicFileAttributes attributes) {
        String name =
                root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
        return new Item(
                file, name, attributes.size(), attributes.lastModifiedTime().toMillis());
    }
}
