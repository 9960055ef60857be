package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;

/** Signs access tokens as an OIDC provider would, with a key of its own. */
final class Tokens {
    private final KeyPair keys;

    Tokens() throws GeneralSecurityException {
        keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    }

    String publicKey() {
        return Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    }

    /** A negative life gives one that has expired. */
    String issue(String role, Duration life) throws GeneralSecurityException {
        long expiry = Instant.now().plus(life).getEpochSecond();
        String claims = """
                {"sub": "1", "preferred_username": "token-%s", "groups": ["%s"], "iat": %d, "exp": %d}""".formatted(role, role, expiry - 3600, expiry);
        String signed = encode("{\"alg\":\"RS256\"}".getBytes(UTF_8)) + "." + encode(claims.getBytes(UTF_8));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(signed.getBytes(UTF_8));
        return signed + "." + encode(signature.sign());
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
