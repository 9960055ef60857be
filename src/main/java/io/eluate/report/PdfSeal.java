package io.eluate.report;

import io.eluate.settings.ReportSettings;
import io.eluate.settings.SettingException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;

/** The laboratory's key, with which a PDF is signed so that any reader can tell whether it has been changed. */
public final class PdfSeal {
    private static final String SETTING = "eluate.reports.seal-key-store";
    private static final Map<String, String> ALGORITHMS = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");

    private final PrivateKey key;
    private final List<Certificate> chain;
    private final X509Certificate certificate;

    private PdfSeal(KeyStore.PrivateKeyEntry entry) {
        this.key = entry.getPrivateKey();
        this.chain = List.of(entry.getCertificateChain());
        this.certificate = (X509Certificate) entry.getCertificate();
    }

    /** Throws a {@link SettingException} if a key store is set, and can't be used. */
    public static Optional<PdfSeal> of(ReportSettings settings) {
        return settings.sealKeyStore()
                .map(file -> read(file, settings.sealPassword().orElse("")));
    }

    static PdfSeal read(Path file, String password) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new SettingException(SETTING, file, "expected a file that Eluate can read");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(bytes, password.toCharArray());
            var keys = new ArrayList<KeyStore.PrivateKeyEntry>();
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                    keys.add((KeyStore.PrivateKeyEntry)
                            store.getEntry(alias, new KeyStore.PasswordProtection(password.toCharArray())));
                }
            }
            if (keys.size() != 1
                    || !ALGORITHMS.containsKey(keys.get(0).getPrivateKey().getAlgorithm())) {
                throw new SettingException(
                        SETTING, file, "expected exactly one private key, RSA or EC, with its certificate");
            }
            return new PdfSeal(keys.get(0));
        } catch (IOException | GeneralSecurityException e) {
            throw new SettingException(
                    SETTING, file, "expected a PKCS #12 file that eluate.reports.seal-password opens");
        }
    }

    /** The name in its certificate. */
    public String holder() {
        return certificate.getSubjectX500Principal().toString();
    }

    public boolean isValidAt(Instant at) {
        return !at.isBefore(certificate.getNotBefore().toInstant())
                && !at.isAfter(certificate.getNotAfter().toInstant());
    }

    public byte[] seal(byte[] pdf, Instant at) {
        var signature = new PDSignature();
        signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
        signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
        signature.setSignDate(GregorianCalendar.from(at.atZone(ZoneOffset.UTC)));
        var sealed = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(pdf);
                var options = new SignatureOptions()) {
            options.setPreferredSignatureSize(SignatureOptions.DEFAULT_SIGNATURE_SIZE * chain.size());
            document.addSignature(signature, content -> sign(content.readAllBytes()), options);
            document.saveIncremental(sealed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sealed.toByteArray();
    }

    private byte[] sign(byte[] content) throws IOException {
        try {
            var generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder()
                    .build(ALGORITHMS.get(key.getAlgorithm()), key, certificate));
            generator.addCertificates(new JcaCertStore(chain));
            return generator
                    .generate(new CMSProcessableByteArray(content), false)
                    .getEncoded("DER");
        } catch (GeneralSecurityException | CMSException | OperatorCreationException e) {
            throw new IOException("The report cannot be sealed", e);
        }
    }
}
