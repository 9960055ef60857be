package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;

/** Password hashes: bcrypt, as {@code htpasswd -B} writes it too. */
final class Passwords {
    private static final Pattern HASH = Pattern.compile("\\$2[aby]\\$(0[4-9]|1[0-6])\\$[./A-Za-z0-9]{53}");
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2Y;
    private static final int COST = 11;
    private static final int FEWEST_CHARACTERS = 8;
    private static final int MOST_BYTES = 72;

    private Passwords() {}

    static boolean isHash(String text) {
        return HASH.matcher(text).matches();
    }

    static String hash(String password) {
        if (password.length() < FEWEST_CHARACTERS || password.getBytes(UTF_8).length > MOST_BYTES) {
            throw new AccessException("The password must have at least %d characters, and at most %d bytes"
                    .formatted(FEWEST_CHARACTERS, MOST_BYTES));
        }
        if (CharMatcher.javaIsoControl().or(CharMatcher.is('\uFFFD')).matchesAnyOf(password)) {
            throw new AccessException("The password must be UTF-8 text with no control characters");
        }
        return BCrypt.with(VERSION).hashToString(COST, password.toCharArray());
    }

    static boolean matches(String password, String hash) {
        return BCrypt.verifyer(VERSION, LongPasswordStrategies.truncate(VERSION))
                .verify(password.getBytes(UTF_8), hash.getBytes(UTF_8))
                .verified;
    }
}
