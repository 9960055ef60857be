package io.eluate.web.console;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Keeps a number on one line with its unit, its uncertainty and its sign of comparison, wherever a page's text has them. */
final class Quantities {
    private static final String NUMBER = "[−-]?\\d+(?:[.,]\\d+)?";
    private static final String UNIT =
            "(?:%|σ|°C|\\p{L}{1,5}/(?:\\d+ ?)?\\p{L}{1,4}³?|min|nm|[mµ]L|m?g|h|мин|нм|мк?л|см³|м?г|ч)";
    private static final Pattern QUANTITY = Pattern.compile(
            "(?<![\\p{L}\\d.,#-])(?:(?:(?:&lt;|&gt;|[<>≤≥]) )?N(?:(?: ± N)? U(?![\\p{L}\\d])| ± N)|(?:P|R²) = N)"
                    .replace("N", NUMBER)
                    .replace("U", UNIT));

    /** Their content is plain text, in which a tag would show or be lost. */
    private static final List<String> PLAIN = List.of("<title", "<textarea", "<option", "<pre");

    private Quantities() {}

    /** Of a rendered page, in which users' angle brackets are escaped. Its attributes, and so its forms' values, stay as they are. */
    static String inPage(String html) {
        var page = new StringBuilder(html.length() + html.length() / 16);
        Matcher quantity = QUANTITY.matcher(html);
        int copied = 0;
        for (int tag = html.indexOf('<'); tag >= 0; ) {
            int start = html.indexOf('>', tag) + 1;
            int next = start == 0 ? -1 : html.indexOf('<', start);
            if (next > start && hasDigit(html, start, next) && !isPlain(html, tag)) {
                for (quantity.region(start, next); quantity.find(); copied = quantity.end()) {
                    page.append(html, copied, quantity.start())
                            .append("<span class=\"quantity\">")
                            .append(quantity.group())
                            .append("</span>");
                }
            }
            tag = next;
        }
        return page.append(html, copied, html.length()).toString();
    }

    /** Of text that a script will show, with no-break spaces. */
    static String inText(String text) {
        return QUANTITY.matcher(text).replaceAll(it -> it.group().replace(' ', '\u00a0'));
    }

    private static boolean hasDigit(String html, int from, int to) {
        return IntStream.range(from, to).anyMatch(i -> Character.isDigit(html.charAt(i)));
    }

    private static boolean isPlain(String html, int tag) {
        return PLAIN.stream().anyMatch(name -> html.startsWith(name, tag));
    }
}
