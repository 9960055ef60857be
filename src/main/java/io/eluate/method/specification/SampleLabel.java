package io.eluate.method.specification;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import io.eluate.fact.Result;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A label of a result that bears on its conformity. Its key may be in either language, and in any case. */
public enum SampleLabel {
    PRODUCT("product", "продукт", "продукция"),
    SPECIFICATION("specification", "спецификация"),
    DENSITY("density", "плотность");

    private final ImmutableSet<String> keys;

    SampleLabel(String... keys) {
        this.keys = ImmutableSet.copyOf(keys);
    }

    /** Its values that aren't blank: more than one only if the key is there in several spellings. */
    public Stream<String> in(Result result) {
        return in(result.labels());
    }

    public Stream<String> in(Map<String, String> labels) {
        return labels.entrySet().stream()
                .filter(label -> keys.contains(folded(label.getKey())))
                .map(Map.Entry::getValue)
                .filter(value -> !folded(value).isEmpty());
    }

    /** Whether the same specifications apply to both. */
    public static boolean chooseAlike(Result one, Result other) {
        return Stream.of(PRODUCT, SPECIFICATION)
                .allMatch(label -> label.in(one)
                        .map(SampleLabel::folded)
                        .toList()
                        .equals(label.in(other).map(SampleLabel::folded).toList()));
    }

    /** Whatever their case and spaces. */
    public static boolean alike(String one, String other) {
        return folded(one).equals(folded(other));
    }

    private static String folded(String text) {
        return Normalizer.normalize(CharMatcher.whitespace().trimAndCollapseFrom(text, ' '), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }
}
