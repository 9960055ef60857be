package io.eluate.store;

import com.google.common.collect.Iterables;
import io.eluate.fact.Result;
import java.util.List;
import java.util.Locale;

/** The {@code words} column, by which a result is found from a part of its sample's id or of a label, in any case. */
public final class SearchWords {
    private SearchWords() {}

    public static String of(Result result) {
        return folded(String.join(
                "\n", Iterables.concat(List.of(result.sample()), result.labels().values())));
    }

    public static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
