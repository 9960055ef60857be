package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip archive whose parts are counted as they are inflated, since the sizes that it declares may be false. */
final class ZipArchive implements Closeable {
    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};

    private final ZipFile zip;
    private final FileLimits limits;
    private final byte[] buffer = new byte[8192];
    private long inflated;

    ZipArchive(byte[] bytes, FileLimits limits) throws IOException {
        this.zip = ZipFile.builder().setByteArray(bytes).get();
        this.limits = limits;
    }

    static boolean recognises(byte[] bytes) {
        return TextDecoding.startsWith(bytes, SIGNATURE);
    }

    List<ZipArchiveEntry> parts() {
        return Collections.list(zip.getEntries());
    }

    /** Inflates every part into nothing. */
    void check() throws UnreadableFileException {
        for (ZipArchiveEntry part : parts()) {
            inflate(part, OutputStream.nullOutputStream(), Long.MAX_VALUE);
        }
    }

    /** Only after {@link #check}, which bounds what it gives. */
    InputStream open(ZipArchiveEntry part) throws IOException {
        return zip.getInputStream(part);
    }

    /** A part is a file, and has a file's limit. */
    byte[] read(ZipArchiveEntry part) throws UnreadableFileException {
        var content = new ByteArrayOutputStream();
        inflate(part, content, limits.fileBytes());
        return content.toByteArray();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void inflate(ZipArchiveEntry part, OutputStream out, long most) throws UnreadableFileException {
        if (part.getGeneralPurposeBit().usesEncryption()) {
            throw new UnreadableFileException(FileProblem.ZIP_WITH_PASSWORD);
        }
        long before = inflated;
        var checksum = new CRC32();
        boolean whole;
        try (InputStream in = zip.getInputStream(part)) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                inflated += count;
                if (inflated > limits.unzippedBytes() || inflated - before > most) {
                    throw new UnreadableFileException(
                            FileProblem.UNZIPS_TOO_LARGE, inflated - before > most ? most : limits.unzippedBytes());
                }
                checksum.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
            whole = checksum.getValue() == part.getCrc();
        } catch (IOException e) {
            whole = false;
        }
        if (!whole) {
            throw new UnreadableFileException(FileProblem.CORRUPT_PART, Sheet.brief(part.getName()));
        }
    }
}
