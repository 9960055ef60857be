package io.eluate.testing;

import io.eluate.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** A new certificate for 127.0.0.1 alone: in a key store, and with its key in PEM. */
public record SelfSigned(Path keyStore, Path certificate, Path key) {
    public static final String STORE_PASSWORD = "store-password-91c4";

    public static SelfSigned make(Path folder, String name) throws Exception {
        var made = new SelfSigned(
                folder.resolve(name + ".p12"), folder.resolve(name + ".crt"), folder.resolve(name + ".key"));
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of("-genkeypair", "-alias", "server", "-keyalg", "EC", "-dname", "CN=" + name));
        command.addAll(List.of(
                "-ext",
                "san=ip:" + Ports.LOOPBACK,
                "-keystore",
                made.keyStore.toString(),
                "-storepass",
                STORE_PASSWORD));
        new Program("keytool", command).awaitSuccess();

        KeyStore store = KeyStore.getInstance(made.keyStore.toFile(), STORE_PASSWORD.toCharArray());
        writePem(made.certificate, "CERTIFICATE", store.getCertificate("server").getEncoded());
        writePem(
                made.key,
                "PRIVATE KEY",
                store.getKey("server", STORE_PASSWORD.toCharArray()).getEncoded());
        return made;
    }

    /** A temporary file is its owner's alone, as PostgreSQL requires of a key. */
    private static void writePem(Path file, String kind, byte[] content) throws IOException {
        String pem = "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(kind, Base64.getMimeEncoder().encodeToString(content), kind);
        Files.move(Files.writeString(Files.createTempFile(file.getParent(), null, null), pem), file);
    }
}
