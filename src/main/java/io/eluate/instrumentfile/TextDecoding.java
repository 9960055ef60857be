package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.fact.FileProblem;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Bytes to text, in whichever encoding an instrument or a spreadsheet saved them. */
public final class TextDecoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> CYRILLIC =
            Stream.of("windows-1251", "KOI8-R", "IBM866").map(Charset::forName).toList();
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);
    private static final String COMMONEST_RUSSIAN = "оеаинтсрвл";
    private static final String DOS_END = "\u001A";
    private static final int HEAD = 512;

    /** In windows-1251; it begins the additives' numbers, such as Е102. */
    private static final byte CYRILLIC_E = (byte) 0xC5;

    private TextDecoding() {}

    /** @param remarks of a code page that the bytes leave in doubt */
    record Text(String content, List<String> remarks) {}

    static Text text(byte[] bytes) throws UnreadableFileException {
        Text decoded = decode(bytes);
        String text = decoded.content();
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new UnreadableFileException(
                    FileProblem.BINARY_DATA, text.substring(0, zero + 1).lines().count());
        }
        return text.endsWith(DOS_END) ? new Text(text.substring(0, text.length() - 1), decoded.remarks()) : decoded;
    }

    /** A string within a binary file, whose fixed width may have cut its last letter. */
    public static String field(byte[] bytes) {
        return new String(bytes, isMostlyUtf8(bytes) ? UTF_8 : codePages(bytes).get(0));
    }

    static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static Text decode(byte[] bytes) throws UnreadableFileException {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (startsWith(bytes, mark)) {
                return strictly(bytes, mark.length, charset);
            }
        }
        // Digits, separators and line ends have a zero byte in UTF-16, whatever the language.
        int[] zeros = new int[2];
        int head = Math.min(bytes.length, HEAD);
        for (int at = 0; at < head; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head / 32 + Math.min(zeros[0], zeros[1])) {
            return strictly(bytes, 0, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
        }
        if (isMostlyUtf8(bytes)) {
            return strictly(bytes, 0, UTF_8);
        }
        List<Charset> pages = codePages(bytes);
        return new Text(
                new String(bytes, pages.get(0)),
                pages.size() == 1
                        ? List.of()
                        : List.of("is read as %s but may be in %s, so its names may be wrong; save it as UTF-8"
                                .formatted(pages.get(0), pages.get(1))));
    }

    /** At least one, and the likeliest first. */
    private static List<Charset> codePages(byte[] bytes) {
        Charset european = europeanPage(bytes);
        List<Charset> eastAsian = EastAsianCodePage.fitting(bytes, european);
        return eastAsian.isEmpty() ? List.of(european) : eastAsian;
    }

    /** A damaged byte must not turn every other letter of a UTF-8 file into another one. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, UTF_8)
                        .chars()
                        .map(letter -> letter == '\uFFFD' ? -2 : letter > Byte.MAX_VALUE ? 1 : 0)
                        .sum()
                >= 0;
    }

    private static Text strictly(byte[] bytes, int from, Charset charset) throws UnreadableFileException {
        ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), false);
        } while (result.isOverflow());
        if (in.hasRemaining()) {
            throw new UnreadableFileException(
                    result.isError() ? FileProblem.CORRUPT_CHARACTER : FileProblem.CUT_CHARACTER,
                    in.position(),
                    charset);
        }
        return new Text(new String(bytes, from, bytes.length - from, charset), List.of());
    }

    /**
     * An export has a few words among thousands of digits, too few for statistics. But Russian letters stand next to
     * each other, and accented ones next to plain Latin.
     */
    private static Charset europeanPage(byte[] bytes) {
        int together = 0;
        int[] counts = new int[256];
        for (int at = 0; at < bytes.length; at++) {
            counts[bytes[at] & 0xFF]++;
            if (at > 0 && bytes[at] < 0 && bytes[at - 1] < 0) {
                together++;
            } else if (at > 0 && (isMixed(bytes[at], bytes[at - 1]) || isMixed(bytes[at - 1], bytes[at]))) {
                together--;
            } else if (at > 0 && bytes[at - 1] == CYRILLIC_E && Character.isDigit(bytes[at])) {
                together++;
            }
        }
        return together > 0
                ? Collections.max(CYRILLIC, Comparator.comparingLong(page -> likeness(page, counts)))
                : WESTERN;
    }

    private static boolean isMixed(byte accented, byte plain) {
        return (accented & 0xFF) >= 0xC0 && plain > 0 && Character.isLetter(plain);
    }

    private static long likeness(Charset page, int[] counts) {
        long score = 0;
        for (int code = 0x80; code < counts.length; code++) {
            char letter = new String(new byte[] {(byte) code}, page)
                    .toLowerCase(Locale.ROOT)
                    .charAt(0);
            if (letter >= 'а' && letter <= 'я') {
                score += counts[code] * (COMMONEST_RUSSIAN.indexOf(letter) < 0 ? 2L : 3L);
            }
        }
        // The others are rare, so they must fit clearly better.
        return page.equals(CYRILLIC.get(0)) ? score + score / 10 + 2 : score;
    }
}
