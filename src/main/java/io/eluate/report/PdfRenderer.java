package io.eluate.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import com.google.common.xml.XmlEscapers;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.eluate.wording.Language;
import io.quarkus.qute.Engine;
import io.quarkus.qute.Expression;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.ResultMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;

/** Sets a report's words on A4. The same words give the same bytes. */
final class PdfRenderer {
    private static final String FAMILY = "DejaVu";

    /** An engine of its own, since every value must be made printable as well as escaped. */
    private static final Engine TEMPLATES = Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new AsText())
            .strictRendering(true)
            .build();

    static {
        String style = "<style>{|" + resource("report.css") + "|}</style>";
        for (String name :
                List.of("layout", "results", "amendment", "measurements", "plot", "report", "signed", "selftest")) {
            TEMPLATES.putTemplate(name, TEMPLATES.parse(resource(name + ".html").replace("<style/>", style)));
        }
        FontMappers.set(new NoSystemFonts(ReportFont.REGULAR.font()));
        XRLog.setLoggingEnabled(false); // it tells of every page on the standard error
    }

    private static final class AsText implements ResultMapper {
        @Override
        public String map(Object value, Expression expression) {
            return value instanceof RawString own
                    ? own.getValue()
                    : XmlEscapers.xmlAttributeEscaper().escape(ReportFont.printable(value.toString()));
        }
    }

    private PdfRenderer() {}

    static byte[] print(String template, Record pages, Language language, Instant issuedAt) {
        var builder = new PdfRendererBuilder()
                .withHtmlContent(TEMPLATES.getTemplate(template).render(pages), null)
                .useExternalResourceAccessControl(
                        (uri, type) -> uri.startsWith(PlotImage.SOURCE_PREFIX),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .withProducer("Eluate");
        var pdf = new ByteArrayOutputStream();
        try (var document = new PDDocument();
                PdfBoxRenderer renderer = builder.usePDDocument(document)
                        .useFont(ReportFont.REGULAR.in(document), FAMILY, 400, FontStyle.NORMAL, true)
                        .useFont(ReportFont.BOLD.in(document), FAMILY, 700, FontStyle.NORMAL, true)
                        .buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
            document.getDocumentInformation().setCreationDate(GregorianCalendar.from(issuedAt.atZone(ZoneOffset.UTC)));
            document.getDocumentCatalog().setLanguage(language.code());
            document.setDocumentId(issuedAt.toEpochMilli());
            document.save(pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    private static String resource(String name) {
        try {
            return Resources.toString(Resources.getResource("report/" + name), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
