package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Damages files as disks, transfers and editors do, and in the places where parsers trust what they read. */
final class Mutations {
    private static final int[] WORDS = {
        0, 1, 2, 6, -1, 255, 1 << 16, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7F800000, 0x7FC00000
    };
    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e999",
            "1e-320",
            "1e2147483647",
            "2147483647",
            "9".repeat(400),
            "NaN",
            "Infinity",
            "n.a.",
            "null",
            "[]",
            "{}",
            "[",
            "]",
            "\"",
            ",",
            ";",
            "\t",
            ".",
            "-",
            "\n",
            "\r",
            "\0",
            "1,234",
            " ".repeat(2000),
            "<",
            "&#0;");

    private Mutations() {}

    static byte[] of(byte[] file, Random random) throws IOException {
        boolean zip = file.length > 1 && file[0] == 'P' && file[1] == 'K';
        if (zip && random.nextInt(4) > 0) {
            return withinZip(file, random);
        }
        byte[] damaged = file;
        for (int n = 1 + random.nextInt(3); n > 0 && damaged.length > 4; n--) {
            damaged = once(damaged, random);
        }
        return damaged;
    }

    private static byte[] once(byte[] file, Random random) {
        // Headers decide most, so half of the damage goes there.
        int at = random.nextInt(Math.min(file.length - 4, random.nextBoolean() ? 3000 : file.length));
        int to = Math.min(file.length, at + 1 + random.nextInt(random.nextBoolean() ? 8 : 400));
        byte[] token = TOKENS.get(random.nextInt(TOKENS.size())).getBytes(ISO_8859_1);
        return switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(file, at);
            case 1 -> spliced(file, at, at + 1, new byte[] {(byte) random.nextInt()});
            case 2 ->
                ByteBuffer.wrap(file.clone())
                        .putInt(at / 4 * 4, WORDS[random.nextInt(WORDS.length)])
                        .array();
            case 3 -> spliced(file, at, to, new byte[0]);
            case 4 -> spliced(file, at, at, Arrays.copyOfRange(file, at, to));
            case 5 -> spliced(file, at, at, token);
            default -> withNumberReplaced(file, at, token);
        };
    }

    private static byte[] withNumberReplaced(byte[] file, int after, byte[] token) {
        int from = after;
        while (from < file.length && !Character.isDigit(file[from])) {
            from++;
        }
        int to = from;
        while (to < file.length && (Character.isDigit(file[to]) || file[to] == '.')) {
            to++;
        }
        return spliced(file, from, to, token);
    }

    /** Damage to the archive itself seldom gets past its checksums. */
    private static byte[] withinZip(byte[] file, Random random) throws IOException {
        var entries = new ArrayList<Map.Entry<String, byte[]>>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.add(Map.entry(entry.getName(), in.readAllBytes()));
            }
        }
        int chosen = random.nextInt(entries.size());
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries.size(); i++) {
                out.putNextEntry(new ZipEntry(entries.get(i).getKey()));
                out.write(
                        i == chosen
                                ? of(entries.get(i).getValue(), random)
                                : entries.get(i).getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] spliced(byte[] file, int from, int to, byte[] put) {
        return Bytes.concat(Arrays.copyOf(file, from), put, Arrays.copyOfRange(file, to, file.length));
    }
}
