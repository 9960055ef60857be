package io.eluate.instrumentfile.lcd;

import com.google.common.primitives.Ints;
import io.eluate.instrumentfile.TextDecoding;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The XML in a stream of an .lcd file, or one element of it. A stream has several documents in a row, amid other bytes,
 * so no XML parser takes it. No element that is read holds another of its own name.
 *
 * @param codePage of its texts, as Windows numbers it; empty if it is not stated
 */
record LcdXml(String xml, String codePage) {
    private static final String TEXT_IN_HEX = "@StoX@";
    private static final Pattern FLOAT_IN_HEX = Pattern.compile("@FtoX@(\\p{XDigit}{8})");

    static LcdXml of(byte[] stream) {
        String xml = TextDecoding.field(stream).replace("\0", "");
        return new LcdXml(xml, new LcdXml(xml, "").first("dwCodePage").xml());
    }

    List<LcdXml> all(String element) {
        var found = new ArrayList<LcdXml>();
        Matcher start = Pattern.compile("<" + element + "(?: [^<>]*+)?>").matcher(xml);
        for (int from = 0; start.find(from); ) {
            from = xml.indexOf("</" + element + ">", start.end());
            if (from < 0) {
                break;
            }
            found.add(new LcdXml(xml.substring(start.end(), from), codePage));
        }
        return found;
    }

    /** Empty if there is none. */
    LcdXml first(String element) {
        return all(element).stream().findFirst().orElse(new LcdXml("", codePage));
    }

    /** Empty if there is none. */
    String text(String element) {
        String text = first(element).xml();
        if (!text.startsWith(TEXT_IN_HEX)) {
            return text.replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&amp;", "&")
                    .strip();
        }
        byte[] bytes = HexFormat.of().parseHex(text.substring(TEXT_IN_HEX.length()));
        String charset = "windows-" + Ints.tryParse(codePage);
        String decoded =
                Charset.isSupported(charset) ? new String(bytes, Charset.forName(charset)) : TextDecoding.field(bytes);
        return decoded.replace("\0", "").strip();
    }

    /** A float is written as its bits in hexadecimal, except for a plain 0 or 1. Null unless it is above 0. */
    @Nullable
    Double positive(String element) {
        String text = text(element);
        Matcher bits = FLOAT_IN_HEX.matcher(text);
        float number = bits.matches()
                ? Float.intBitsToFloat(HexFormat.fromHexDigits(bits.group(1)))
                : text.equals("@FtoX@1") ? 1 : 0;
        // By way of its digits, so that 0.1 stays 0.1.
        return number > 0 && Float.isFinite(number) ? Double.valueOf(Float.toString(number)) : null;
    }
}
