package io.eluate.method;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a compound by any of its names, however the letters were typed. */
public final class CompoundNames {
    private static final String LOOK_ALIKES = "аеёорсух−–‐";
    private static final String PLAIN = "aeeopcyx---";

    /** A shorter name, such as Cl, is part of too many others. */
    private static final int SHORTEST = 4;

    private static final CharMatcher WORD_BREAKS = CharMatcher.anyOf(" _()[],;:/");
    private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

    /** As {@link #key} spells the endings: the Russian а is a Latin one by then. */
    private static final Pattern SALT = Pattern.compile(".*(ate|ite|ide|aт|ит|ид)");

    private final Map<String, Compound> byKey = new HashMap<>();

    CompoundNames(List<? extends Compound> compounds) {
        for (Compound compound : compounds) {
            namesOf(compound).forEach(name -> add(name, compound));
        }
    }

    Optional<Compound> find(String name) {
        Compound asTyped = byKey.get(name);
        return Optional.ofNullable(asTyped != null ? asTyped : byKey.get(key(name)));
    }

    /**
     * Whether a name that is none of the compound's looks meant as one: it holds one as a word, is the start of one, or is one letter
     * away. Names that chemists tell apart by a letter or a digit don't count: nitrite and nitrate, α- and β-carotene, E123 and E122.
     */
    public static boolean resembles(String name, Compound compound) {
        String typed = key(name);
        return namesOf(compound)
                .map(CompoundNames::key)
                .filter(known -> known.length() >= SHORTEST)
                .anyMatch(known -> words(typed).contains(words(known))
                        || (typed.length() >= SHORTEST && known.startsWith(typed) && DIGITS.matchesNoneOf(known))
                        || isSlip(typed, known));
    }

    private static boolean isSlip(String typed, String known) {
        boolean otherSalt = SALT.matcher(typed).matches()
                && SALT.matcher(known).matches()
                && !typed.endsWith(known.substring(known.length() - 3));
        return Spelling.isSlip(typed, known)
                && typed.charAt(0) == known.charAt(0)
                && DIGITS.retainFrom(typed).equals(DIGITS.retainFrom(known))
                && !otherSalt;
    }

    /** A hyphen parts no words, so that glucose-6-phosphate and cis-lycopene stay compounds of their own. */
    private static String words(String name) {
        return " " + WORD_BREAKS.trimAndCollapseFrom(name, ' ') + " ";
    }

    private static Stream<String> namesOf(Compound compound) {
        return Stream.concat(
                        Stream.of(
                                compound.id(),
                                compound.name().en(),
                                compound.name().ru()),
                        compound.aliases().stream())
                .filter(Objects::nonNull);
    }

    private void add(String name, Compound compound) {
        Compound other = byKey.put(key(name), compound);
        if (other != null && !other.id().equals(compound.id())) {
            throw new IllegalArgumentException("'%s' names both %s and %s".formatted(name, other.id(), compound.id()));
        }
    }

    /** NFKC turns SO₄²⁻ into SO42−; a Cyrillic Е in Е102 and a typographic minus then become their Latin twins. */
    public static String key(String name) {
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
