package io.eluate.instrumentfile;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.poi.poifs.common.POIFSConstants;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.LittleEndian;

/** An OLE compound file: the container of .xls workbooks and of Shimadzu's data files. POI throws unchecked on damage. */
public final class CompoundFile implements Closeable {
    private static final byte[] SIGNATURE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final POIFSFileSystem file;
    private final byte[] bytes;
    private long unread;

    private CompoundFile(POIFSFileSystem file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        this.unread = bytes.length;
    }

    public static boolean recognises(byte[] bytes) {
        return TextDecoding.startsWith(bytes, SIGNATURE);
    }

    public static CompoundFile open(byte[] bytes) throws IOException {
        // POI allocates all that the header's count of allocation tables could address.
        long sector = 1L << Math.min(12, bytes[30] & 0xFF);
        if ((LittleEndian.getUInt(bytes, 44) - 1) * sector * sector / 4 > 2L * bytes.length + (1 << 20)) {
            throw new IOException("more allocation tables than the file has room for");
        }
        return new CompoundFile(new POIFSFileSystem(new ByteArrayInputStream(bytes)), bytes);
    }

    /** Whether it has a stream or a storage of that name at its top. */
    public boolean has(String name) {
        return file.getRoot().hasEntryCaseInsensitive(name);
    }

    /** What a storage holds, in alphabetical order. Empty if there is no such storage. */
    public Set<String> names(String storage) throws IOException {
        return has(storage) ? new TreeSet<>(storage(storage).getEntryNames()) : Set.of();
    }

    /** Empty if there is no such stream. Each may be read only once. */
    public byte[] stream(String name) throws IOException {
        return stream(file.getRoot(), name);
    }

    public byte[] stream(String storage, String name) throws IOException {
        return has(storage) ? stream(storage(storage), name) : new byte[0];
    }

    /** Whether the allocation tables that its header lists have a sector in use that lies beyond the file's end. */
    public boolean isCutOff() {
        int size = file.getBigBlockSize();
        int perTable = size / Integer.BYTES;
        int[] tables = file.getHeaderBlock().getBATArray();
        // The header takes the place of one sector.
        return IntStream.range(bytes.length / size - 1, tables.length * perTable)
                .map(sector -> (tables[sector / perTable] + 1) * size + sector % perTable * Integer.BYTES)
                .anyMatch(entry -> LittleEndian.getInt(bytes, entry) != POIFSConstants.UNUSED_BLOCK);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private DirectoryNode storage(String name) throws IOException {
        if (file.getRoot().getEntryCaseInsensitive(name) instanceof DirectoryNode storage) {
            return storage;
        }
        throw new IOException(name + " is no storage");
    }

    private byte[] stream(DirectoryNode storage, String name) throws IOException {
        if (!storage.hasEntryCaseInsensitive(name)) {
            return new byte[0];
        }
        try (InputStream in = storage.createDocumentInputStream(name)) {
            byte[] content = in.readNBytes(bytes.length);
            unread -= content.length;
            if (unread < 0) {
                throw new IOException("streams overlap");
            }
            return content;
        }
    }
}
