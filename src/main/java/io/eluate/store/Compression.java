package io.eluate.store;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdException;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * JSON as the database holds it: a Zstandard frame (RFC 8878), or plain where it is short or an earlier release wrote it. No JSON
 * starts as a frame does, in any encoding. A row is too short to compress by itself, so the frames share a dictionary.
 */
public final class Compression {
    /** Stored rows rest on it, so it can never change. Another would be added beside it, under the next id. */
    static final String DICTIONARY = "json-1.zstd-dictionary";

    private static final byte[] FRAME_START = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD};
    private static final int SHORTEST = 40;
    private static final int LEVEL = 1;

    /** Each holds native memory, so they are lent out rather than tied to threads, which come and go. */
    private static final Deque<Codec> IDLE = new ConcurrentLinkedDeque<>();

    private Compression() {}

    public static byte[] compress(byte[] json) {
        if (json.length < SHORTEST) {
            return json;
        }
        Codec codec = borrow();
        try {
            return codec.compressor.compress(json);
        } finally {
            IDLE.push(codec);
        }
    }

    /** Throws an {@link IllegalArgumentException} for a damaged frame. */
    public static byte[] expand(byte[] stored) {
        if (!isCompressed(stored)) {
            return stored;
        }
        Codec codec = borrow();
        try {
            return codec.expander.decompress(stored, Math.toIntExact(Zstd.getFrameContentSize(stored)));
        } catch (ZstdException | ArithmeticException e) {
            throw new IllegalArgumentException("a compressed value is damaged: " + e.getMessage(), e);
        } finally {
            IDLE.push(codec);
        }
    }

    static boolean isCompressed(byte[] stored) {
        int length = FRAME_START.length;
        return stored.length > length && Arrays.equals(stored, 0, length, FRAME_START, 0, length);
    }

    /** Throws now, and not at the first run, where the native library cannot be loaded. */
    public static void load() {
        IDLE.push(borrow());
    }

    private static Codec borrow() {
        Codec idle = IDLE.poll();
        return idle == null ? new Codec() : idle;
    }

    private static final class Codec {
        private static final byte[] BYTES = dictionary();
        private static final ZstdDictCompress TO_COMPRESS = new ZstdDictCompress(BYTES, LEVEL);
        private static final ZstdDictDecompress TO_EXPAND = new ZstdDictDecompress(BYTES);

        final ZstdCompressCtx compressor = new ZstdCompressCtx().setLevel(LEVEL).loadDict(TO_COMPRESS);
        final ZstdDecompressCtx expander = new ZstdDecompressCtx().loadDict(TO_EXPAND);

        private static byte[] dictionary() {
            try {
                return Resources.toByteArray(Resources.getResource(Compression.class, DICTIONARY));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
