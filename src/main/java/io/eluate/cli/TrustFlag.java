package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import io.eluate.gateway.SendingStoppedException;
import io.eluate.gateway.UnusableInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Collection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose certificates a command believes when it calls the service over HTTPS. */
final class TrustFlag {
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

    @Option(
            names = "--ca-file",
            paramLabel = "FILE",
            description =
                    "The certificate of the authority behind an https --url, in PEM or DER (default: those that Java trusts).")
    private @Nullable Path caFile;

    boolean isGiven() {
        return caFile != null;
    }

    /** It follows no redirect, which would take the login elsewhere. */
    HttpClient clientFor(URI service) {
        var client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(Duration.ofSeconds(10));
        if (caFile != null) {
            if (!service.getScheme().equals("https")) {
                throw new SendingStoppedException("--ca-file needs a --url that starts with https://");
            }
            client.sslContext(trusting(caFile));
        }
        return client.build();
    }

    private static SSLContext trusting(Path file) {
        try {
            KeyStore authorities = KeyStore.getInstance(KeyStore.getDefaultType());
            authorities.load(null, null);
            for (Certificate certificate : certificatesIn(file)) {
                authorities.setCertificateEntry("authority-" + authorities.size(), certificate);
            }
            var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(authorities);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException e) {
            throw new SendingStoppedException("--ca-file " + file + " " + new UnusableInputException(e).getMessage());
        } catch (GeneralSecurityException e) {
            throw new SendingStoppedException(
                    "--ca-file " + file + " must hold certificates and no key, in DER or in PEM saved as UTF-8");
        }
    }

    private static Collection<? extends Certificate> certificatesIn(Path file)
            throws IOException, CertificateException {
        byte[] bytes = Files.readAllBytes(file);
        int start = Bytes.indexOf(bytes, BYTE_ORDER_MARK) == 0 ? BYTE_ORDER_MARK.length : 0;
        var certificates = CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(bytes, start, bytes.length - start));
        if (certificates.isEmpty()) {
            throw new CertificateException("none");
        }
        return certificates;
    }
}
