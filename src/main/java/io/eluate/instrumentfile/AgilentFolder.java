package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An Agilent .D folder on a disk, which travels as one zip archive of the files that are read. */
public final class AgilentFolder {
    static final int MOST_FILES = 200;

    private static final Pattern READ = Pattern.compile("(?i)[^.].*\\.ch|report\\.txt|report\\d\\d\\.csv");
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private AgilentFolder() {}

    public static boolean isNamedSo(Path folder) {
        return String.valueOf(folder.getFileName()).toLowerCase(Locale.ROOT).endsWith(".d");
    }

    /** Whether a file of that name, right inside the folder, is a signal or a report. */
    public static boolean isRead(String name) {
        return READ.matcher(name).matches();
    }

    public static byte[] zip(Path folder, FileLimits limits) throws IOException, UnreadableFileException {
        List<Path> all;
        try (Stream<Path> listed = Files.list(folder)) {
            all = listed.toList();
        }
        List<Path> read = all.stream()
                .filter(file -> isRead(name(file)) && Files.isRegularFile(file))
                .toList();
        if (read.isEmpty()) {
            throw UnreadFormat.among(all.stream().map(AgilentFolder::name).toList(), FileProblem.FOLDER_WITHOUT_DATA);
        }
        return zip(read, limits);
    }

    /**
     * The same files always give the same bytes, wherever the folder lies and whichever Java packs it. So the archive has
     * no folder's name, no times and no compression.
     */
    public static byte[] zip(List<Path> files, FileLimits limits) throws IOException, UnreadableFileException {
        long size = 0;
        for (Path file : files) {
            size += Files.size(file);
        }
        if (size > limits.fileBytes()) {
            throw new UnreadableFileException(FileProblem.FILE_TOO_LARGE, size, limits.fileBytes());
        }
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Path file : files.stream()
                    .sorted(Comparator.comparing(AgilentFolder::name))
                    .toList()) {
                byte[] content;
                try (InputStream in = Files.newInputStream(file)) {
                    content = in.readNBytes(limits.fileBytes());
                }
                var checksum = new CRC32();
                checksum.update(content);
                var entry = new ZipEntry(name(file));
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
