package io.eluate.gateway;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.eluate.method.file.TypedNumbers;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Text as an analyst types it. */
final class TypedText {

    private static final Set<String> YES = setOf("yes|y|true|1|x|х|да|д|истина");
    private static final Set<String> NO = setOf("no|n|false|0|нет|н|ложь");
    private static final Set<String> KEPT = setOf(
            "ok|okay|ок|none|not excluded|don't exclude|do not exclude|included|include|keep|kept|use|used|valid|good|fine|accepted|pass|passed"
                    + "|не исключен|не исключена|не исключено|не исключать|включен|включена|включено|учитывать|норма|годен|принят|принято");

    private TypedText() {}

    /** Letters and digits alone, in lower case, so that {@code Aliquot, mL} is {@code aliquotMl}. */
    static String key(String text) {
        return fold(text).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Without the differences of case, spacing and Unicode form. */
    static String fold(String text) {
        return tidy(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е'));
    }

    static String tidy(String text) {
        return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
    }

    /** The keys of spellings that have bars between them. */
    static Set<String> setOf(String spellings) {
        return Splitter.on('|').splitToStream(spellings).map(TypedText::key).collect(Collectors.toUnmodifiableSet());
    }

    /** An empty cell, or one struck through to show that it doesn't apply. */
    static boolean isAbsent(String cell) {
        return fold(cell).matches("[-–—−]*|n\\.? ?a\\.?|n/a|н/д");
    }

    /** A comma is decimal, as it is in a run. */
    static BigDecimal number(String text) throws UnusableInputException {
        return TypedNumbers.parse(text)
                .orElseThrow(() -> new UnusableInputException("is not a number"))
                .stripTrailingZeros();
    }

    /** Only a balance gives three decimals: a flask or a factor of 1,000 may well be a thousand. */
    static BigDecimal unweighed(String text) throws UnusableInputException {
        if (text.matches("[1-9]\\d{0,2}[.,]000")) {
            throw new UnusableInputException(
                    "may hold thousands or decimals; write " + text + " without the separator or without the zeros");
        }
        return number(text);
    }

    static boolean isYes(String text) {
        return text.equals("+") || YES.contains(key(text));
    }

    static boolean yesOrNo(String text) throws UnusableInputException {
        if (!isYes(text) && !isNo(text)) {
            throw new UnusableInputException("is neither yes nor no");
        }
        return isYes(text);
    }

    static boolean isNo(String text) {
        return NO.contains(key(text));
    }

    /** Whether a cell under Excluded is a yes or a reason, and no way to say that the run counts. */
    static boolean excludes(String cell) {
        return !isAbsent(cell) && !isNo(cell) && !KEPT.contains(key(cell));
    }

    /** The items of a cell, which semicolons part, or else commas. */
    static List<String> list(String cell) {
        return Splitter.on(cell.contains(";") ? ';' : ',')
                .trimResults()
                .omitEmptyStrings()
                .splitToList(cell);
    }

    static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? tidy(cells.get(column)) : "";
    }
}
