import com.google.common.collect.MoreCollectors;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * Packs the PostgreSQL in a jar again, with the same files. The build for macOS holds each library up to three times,
 * under different names, and those copies become hard links.
 */
class RepackPostgres {
    /** Reaches from one processor's half of a library to the other's. Unpacking needs as much heap. */
    private static final int DICTIONARY = 32 << 20;

    public static void main(String[] args) throws IOException {
        try (var jar = FileSystems.newFileSystem(Path.of(args[0]));
                var files = Files.list(jar.getPath("/"))) {
            Path packed = files.filter(file -> file.toString().endsWith(".txz")).collect(MoreCollectors.onlyElement());
            Path draft = jar.getPath("/draft");
            repack(packed, draft);
            Files.delete(packed);
            Files.move(draft, packed);
        }
    }

    private static void repack(Path from, Path to) throws IOException {
        var options = new LZMA2Options(3);
        options.setDictSize(DICTIONARY);
        var firstNames = new HashMap<HashCode, String>();
        try (var in = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(Files.newInputStream(from))));
                var out = new TarArchiveOutputStream(new XZOutputStream(Files.newOutputStream(to), options))) {
            out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (var entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                String first = content.length == 0
                        ? null
                        : firstNames.putIfAbsent(Hashing.sha256().hashBytes(content), entry.getName());
                if (first == null) {
                    out.putArchiveEntry(entry);
                    out.write(content);
                } else {
                    var link = new TarArchiveEntry(entry.getName(), TarConstants.LF_LINK);
                    link.setLinkName(first);
                    out.putArchiveEntry(link);
                }
                out.closeArchiveEntry();
            }
        }
    }
}
