package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.testing.SelfSigned;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateFactory;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class TrustFlagTest {
    private static final URI SERVICE = URI.create("https://127.0.0.1");

    @TempDir
    private static Path folder;

    private static SelfSigned authority;
    private static String pem;

    @BeforeAll
    static void makeCertificate() throws Exception {
        authority = SelfSigned.make(folder, "authority");
        pem = Files.readString(authority.certificate());
    }

    @Test
    void takesWhatWindowsAndOpenSslWrite() throws Exception {
        byte[] der = CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(pem.getBytes(UTF_8)))
                .getEncoded();
        for (byte[] content : List.of(
                der,
                ("\uFEFF" + pem.replaceAll("\\R", "\r\n")).getBytes(UTF_8),
                ("subject=CN = authority\n" + pem + "\n" + pem + "\n").getBytes(UTF_8))) {
            assertThat(flag(content).clientFor(SERVICE).sslContext())
                    .isNotSameAs(javax.net.ssl.SSLContext.getDefault());
        }
    }

    @Test
    void refusesWhatHoldsNoCertificate() throws IOException {
        for (byte[] content : List.of(
                new byte[0],
                pem.getBytes(UTF_16),
                pem.substring(0, 200).getBytes(UTF_8),
                Files.readAllBytes(authority.key()))) {
            TrustFlag flag = flag(content);
            assertThatThrownBy(() -> flag.clientFor(SERVICE))
                    .hasMessageContainingAll("--ca-file", "must hold certificates");
        }
        assertThatThrownBy(() -> flag(folder.resolve("lost.crt")).clientFor(SERVICE))
                .hasMessageContainingAll("--ca-file", "lost.crt");
    }

    @Test
    void refusesAnAddressThatItWouldNotProtect() {
        assertThatThrownBy(() -> flag(authority.certificate()).clientFor(URI.create("http://127.0.0.1")))
                .hasMessageContaining("https://");
    }

    private static TrustFlag flag(byte[] content) throws IOException {
        return flag(Files.write(folder.resolve("ca.crt"), content));
    }

    private static TrustFlag flag(Path file) {
        return CommandLine.populateCommand(new TrustFlag(), "--ca-file=" + file);
    }
}
