package io.eluate.report;

import com.google.common.io.Resources;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A face of DejaVu, which is embedded so that a report prints the same everywhere. */
final class ReportFont {
    static final ReportFont REGULAR = new ReportFont("DejaVuSansCondensed.ttf");
    static final ReportFont BOLD = new ReportFont("DejaVuSansCondensed-Bold.ttf");

    private static final int LONGEST = 2000;

    private final byte[] file;
    private final TrueTypeFont font;
    private final BitSet glyphs = new BitSet();

    private ReportFont(String name) {
        try {
            file = Resources.toByteArray(Resources.getResource("net/sf/jasperreports/fonts/dejavu/" + name));
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            CmapLookup lookup = font.getUnicodeCmapLookup();
            for (int code = 0; code <= Character.MAX_VALUE; code++) {
                glyphs.set(code, lookup.getGlyphId(code) != 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TrueTypeFont font() {
        return font;
    }

    /** Without ligatures, so that a hash or an id that is copied from the page is the one that was printed. */
    PDFontSupplier in(PDDocument document) throws IOException {
        TrueTypeFont own = new TTFParser().parse(new RandomAccessReadBuffer(file));
        own.setEnableGsub(false);
        return new PDFontSupplier(PDType0Font.load(document, own, true));
    }

    /** A character that would print wrongly or not at all is spelt as its code, so two ids never look alike for it. */
    static String printable(String text) {
        var printed = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (printed.length() >= LONGEST) {
                return printed + " […]";
            }
            int code = text.codePointAt(at);
            if (code == '\n' || code == '\r' || code == '\t') {
                printed.append(' ');
            } else if (prints(code)) {
                printed.appendCodePoint(code);
            } else {
                printed.append("[U+%04X]".formatted(code));
            }
        }
        return printed.toString();
    }

    /** Lines are set from left to right only. */
    private static boolean prints(int code) {
        byte direction = Character.getDirectionality(code);
        return REGULAR.glyphs.get(code)
                && BOLD.glyphs.get(code)
                && !Character.isISOControl(code)
                && Character.getType(code) != Character.FORMAT
                && Character.getType(code) != Character.LINE_SEPARATOR
                && Character.getType(code) != Character.PARAGRAPH_SEPARATOR
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
