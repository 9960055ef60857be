package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.eluate.json.Json;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;

/** Signs tokens as an OIDC provider would, with a key of its own. */
public final class Tokens {
    private final KeyPair keys;

    public Tokens() throws GeneralSecurityException {
        keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    }

    public String publicKey() {
        return Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    }

    String keySet() {
        var key = new RsaJsonWebKey((RSAPublicKey) keys.getPublic());
        key.setKeyId("1");
        return new JsonWebKeySet(key).toJson();
    }

    /** A negative life gives one that has expired. */
    public String issue(String role, Duration life) {
        return sign(Map.of("sub", "1", "preferred_username", "token-" + role, "groups", List.of(role)), life);
    }

    String sign(Map<String, ?> claims, Duration life) {
        Instant expiry = Instant.now().plus(life);
        var all = new HashMap<String, Object>(claims);
        all.put("exp", expiry.getEpochSecond());
        all.put("iat", expiry.minus(life.abs()).getEpochSecond());
        String signed = encode(Json.bytes(Map.of("alg", "RS256", "kid", "1"))) + "." + encode(Json.bytes(all));
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(signed.getBytes(UTF_8));
            return signed + "." + encode(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
