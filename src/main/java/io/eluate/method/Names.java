package io.eluate.method;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a compound by any of its names, however the letters were typed. */
final class Names {
    private static final String LOOK_ALIKES = "аеёорсух−–‐";
    private static final String PLAIN = "aeeopcyx---";

    private final Map<String, Compound> byKey = new HashMap<>();

    Names(List<? extends Compound> compounds) {
        for (Compound compound : compounds) {
            Stream.concat(
                            Stream.of(
                                    compound.id(),
                                    compound.name().en(),
                                    compound.name().ru()),
                            compound.aliases().stream())
                    .filter(Objects::nonNull)
                    .forEach(name -> add(name, compound));
        }
    }

    Optional<Compound> find(String name) {
        Compound asTyped = byKey.get(name);
        return Optional.ofNullable(asTyped != null ? asTyped : byKey.get(key(name)));
    }

    private void add(String name, Compound compound) {
        Compound other = byKey.put(key(name), compound);
        if (other != null && !other.id().equals(compound.id())) {
            throw new IllegalArgumentException("'%s' names both %s and %s".formatted(name, other.id(), compound.id()));
        }
    }

    /** NFKC turns SO₄²⁻ into SO42−; a Cyrillic Е in Е102 and a typographic minus then become their Latin twins. */
    private static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        char[] letters =
                CharMatcher.whitespace().trimAndCollapseFrom(folded, ' ').toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int twin = LOOK_ALIKES.indexOf(letters[i]);
            letters[i] = twin < 0 ? letters[i] : PLAIN.charAt(twin);
        }
        return new String(letters);
    }
}
