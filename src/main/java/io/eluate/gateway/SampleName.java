package io.eluate.gateway;

import com.google.common.base.CharMatcher;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A name as its runs of letters and of digits, so that {@code J-01} is {@code j1} and {@code J-1_2} is not {@code J-12}.
 *
 * @param text folded
 */
record SampleName(String text, List<String> parts) {
    private static final Pattern PART = Pattern.compile("\\p{L}++|\\d++");
    /** J-1-15 and J-1.25 are other codes than J-1. */
    private static final Pattern MORE_OF_CODE = Pattern.compile("[-./]\\d{2,}+(?![xх×:/]).*+");

    static SampleName of(String name) {
        String text = TypedText.fold(name);
        return new SampleName(
                text,
                PART.matcher(text)
                        .results()
                        .map(part -> part.group().replaceFirst("^0+(?=\\d)", ""))
                        .toList());
    }

    boolean isSame(SampleName other) {
        return !parts.isEmpty()
                && letters().equals(other.letters())
                && numbers().equals(other.numbers())
                && isNumber(parts.get(0)) == isNumber(other.parts.get(0));
    }

    /** Whether it is particular enough to tell a sample by when it stands in a longer name. */
    boolean isCode() {
        return !numbers().isEmpty()
                && (!letters().isEmpty() || String.join("", parts).length() > 2);
    }

    /** Whether the other name stands anywhere in this one. */
    boolean mentions(SampleName other) {
        if (other.isCode()) {
            return Collections.indexOfSubList(parts, other.parts) >= 0;
        }
        return !other.parts.isEmpty() && words().contains(other.words());
    }

    /** Whether this is the other name with something after it, as {@code J-1 apple} and {@code J-1a} are. */
    boolean extendsName(SampleName other) {
        if (!other.isCode()) {
            // "Apple 2" may well be another sample than "Apple".
            return of(NamedDilution.without(text)).isSame(other);
        }
        return Collections.indexOfSubList(parts, other.parts) == 0 && endsCode(other.parts.size());
    }

    /** Whether the other is a code with a letter, and follows something else in this name, as in {@code apple J-1}. */
    boolean holdsCode(SampleName other) {
        int at = other.isCode() && !other.letters().isEmpty() ? Collections.indexOfSubList(parts, other.parts) : -1;
        return at > 0 && endsCode(at + other.parts.size());
    }

    String letters() {
        return CharMatcher.forPredicate(Character::isLetter).retainFrom(text);
    }

    List<String> numbers() {
        return parts.stream().filter(SampleName::isNumber).toList();
    }

    private boolean endsCode(int count) {
        int end = PART.matcher(text)
                .results()
                .skip(count - 1L)
                .findFirst()
                .map(MatchResult::end)
                .orElseThrow();
        return !MORE_OF_CODE.matcher(text.substring(end)).matches();
    }

    private String words() {
        return (" " + text + " ").replaceAll("[^\\p{L}\\d]+", " ");
    }

    private static boolean isNumber(String part) {
        return Character.isDigit(part.charAt(0));
    }
}
