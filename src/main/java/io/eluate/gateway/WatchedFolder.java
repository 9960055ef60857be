package io.eluate.gateway;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import io.eluate.instrumentfile.AgilentFolder;
import io.eluate.instrumentfile.FileLimits;
import io.eluate.instrumentfile.UnreadFormat;
import io.eluate.instrumentfile.UnreadableFileException;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The export folder, which is only ever read. It is polled, since a network share tells of no changes. */
public final class WatchedFolder {
    /**
     * A file as it was at one look, or an Agilent .D folder, which counts as one file.
     *
     * @param name its path from the export folder, with forward slashes
     * @param members all the files of such a folder, so that it settles only when they all have
     */
    record Item(Path path, String name, long size, long modified, List<Item> members) {
        static final Comparator<Item> OLDEST_FIRST =
                Comparator.comparingLong(Item::modified).thenComparing(Item::name);

        Item(Path path, String name, long size, long modified) {
            this(path, name, size, modified, List.of());
        }

        boolean isFolder() {
            return !members.isEmpty();
        }

        /** Those of a folder's files that go with its run. */
        List<Item> readMembers() {
            return members.stream().filter(member -> isReadFrom(path, member)).toList();
        }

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
        List<Item> injections = withFoldersAsOne(files);
        return new Listing(injections, sheets, settled(Iterables.concat(injections, sheets)), unreadable);
    }

    /** A folder with no signal and no report is an ordinary one, whatever it is called. */
    private List<Item> withFoldersAsOne(List<Item> files) {
        Set<Path> folders = files.stream()
                .filter(file -> isReadFrom(file.path().getParent(), file))
                .map(file -> requireNonNull(file.path().getParent()))
                .filter(AgilentFolder::isNamedSo)
                .collect(Collectors.toSet());
        var items = new ArrayList<Item>();
        var members = new HashMap<Path, List<Item>>();
        for (Item file : files) {
            Path outermost = null;
            for (Path above = file.path().getParent(); above != null; above = above.getParent()) {
                outermost = folders.contains(above) ? above : outermost;
            }
            (outermost == null ? items : members.computeIfAbsent(outermost, folder -> new ArrayList<>())).add(file);
        }
        members.forEach((folder, own) -> items.add(folder(folder, own)));
        items.sort(Item.OLDEST_FIRST);
        return items;
    }

    private Item folder(Path folder, List<Item> members) {
        List<Item> sent =
                members.stream().filter(member -> isReadFrom(folder, member)).toList();
        return new Item(
                folder,
                folder.equals(root) ? String.valueOf(root.getFileName()) : name(folder),
                sent.stream().mapToLong(Item::size).sum(),
                sent.stream().mapToLong(Item::modified).max().orElseThrow(),
                members.stream().sorted(Item.OLDEST_FIRST).toList());
    }

    private static boolean isReadFrom(@Nullable Path folder, Item file) {
        return Objects.equals(folder, file.path().getParent())
                && AgilentFolder.isRead(String.valueOf(file.path().getFileName()));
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
            throw new UnusableInputException(UnreadFormat.named(item.name())
                    .map(known -> known.refusal().getMessage())
                    .orElse("has %d bytes; the limit is %d".formatted(item.size(), limits.fileBytes())));
        }
        try {
            return item.isFolder() ? zipped(item.readMembers(), limits) : content(item);
        } catch (IOException e) {
            throw new UnusableInputException(e);
        } catch (UnreadableFileException e) {
            throw new UnusableInputException(e.getMessage());
        }
    }

    private static Optional<byte[]> content(Item file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            byte[] content = in.readNBytes((int) file.size() + 1);
            return content.length == file.size() && isAsListed(file) ? Optional.of(content) : Optional.empty();
        }
    }

    private static Optional<byte[]> zipped(List<Item> files, FileLimits limits)
            throws IOException, UnreadableFileException {
        byte[] zip = AgilentFolder.zip(files.stream().map(Item::path).toList(), limits);
        for (Item file : files) {
            if (Files.size(file.path()) != file.size() || !isAsListed(file)) {
                return Optional.empty();
            }
        }
        return Optional.of(zip);
    }

    private static boolean isAsListed(Item file) throws IOException {
        return Files.getLastModifiedTime(file.path()).toMillis() == file.modified();
    }

    private boolean isIgnored(Path path) {
        if (path.equals(root)) {
            return false;
        }
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return TEMPORARY.matcher(name).matches() || ignored.stream().anyMatch(glob -> glob.matches(Path.of(name)));
    }

    private Item item(Path file, BasicFileAttributes attributes) {
        return new Item(
                file,
                name(file),
                attributes.size(),
                attributes.lastModifiedTime().toMillis());
    }

    private String name(Path file) {
        return root.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
    }
}
