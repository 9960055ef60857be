package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import io.eluate.fact.FileProblem;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/** Finds an Agilent .D folder in a zip archive, whether the folder itself was zipped or only its files. */
final class ZippedFolder {
    /** A .D folder has copies of its methods, and may have a snapshot of the unfinished run. */
    private static final Pattern PASSED_OVER = Pattern.compile("(?i)\\.d/[^/]*+/|\\.m/|snapshot\\.d/|__MACOSX/");

    private static final Pattern OF_FOLDER = Pattern.compile("(?i)\\.d[/\\\\]|\\.ch");
    private static final int FIRST_NAME = 30;

    private ZippedFolder() {}

    /** Null for a workbook, and for an archive so damaged that it may be one. */
    static @Nullable InstrumentFile read(byte[] bytes, FileLimits limits) throws UnreadableFileException {
        var files = new TreeMap<String, byte[]>();
        List<String> names;
        try (var zip = new ZipArchive(bytes, limits)) {
            names = zip.parts().stream().map(ZippedFolder::path).toList();
            if (names.stream().anyMatch(name -> name.startsWith("xl/"))) {
                return null;
            }
            UnreadFormat.refuseOpenLabArchive(names);
            collect(zip, files);
        } catch (IOException | RuntimeException e) { // the library has no exception of its own for most damage
            String start = new String(bytes, 0, Math.min(bytes.length, FIRST_NAME + 100), ISO_8859_1);
            if (OF_FOLDER.matcher(start).find()) {
                throw new UnreadableFileException(FileProblem.CUT_ARCHIVE);
            }
            return null;
        }
        if (!files.isEmpty()) {
            return AgilentFolderReader.read(files, limits);
        }
        if (names.contains("[Content_Types].xml")) {
            return null;
        }
        throw UnreadFormat.among(names, FileProblem.ZIP_OF_OTHER_FILES);
    }

    private static void collect(ZipArchive zip, SortedMap<String, byte[]> files) throws UnreadableFileException {
        String first = null;
        for (ZipArchiveEntry part : zip.parts()) {
            String path = path(part);
            String folder = path.substring(0, path.lastIndexOf('/') + 1);
            String name = path.substring(folder.length());
            if (!AgilentFolder.isRead(name) || PASSED_OVER.matcher(folder).find()) {
                continue;
            }
            first = requireNonNullElse(first, path);
            if (!folder.equals(first.substring(0, first.lastIndexOf('/') + 1)) || files.containsKey(name)) {
                throw new UnreadableFileException(FileProblem.SEVERAL_FOLDERS, Sheet.brief(first), Sheet.brief(path));
            }
            if (files.size() == AgilentFolder.MOST_FILES) {
                throw new UnreadableFileException(FileProblem.TOO_MANY_FILES, AgilentFolder.MOST_FILES);
            }
            files.put(name, zip.read(part));
        }
    }

    /** Some Windows tools write backslashes. */
    private static String path(ZipArchiveEntry part) {
        return part.getName().replace('\\', '/');
    }
}
