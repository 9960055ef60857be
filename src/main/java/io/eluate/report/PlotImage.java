package io.eluate.report;

import io.eluate.plot.Plot;
import io.eluate.wording.Phrases;
import io.quarkus.qute.RawString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * A plot for paper. Its lines are a PDF page of their own, and its words are laid over that by the report's template.
 *
 * @param source that page, as a data URI
 */
public record PlotImage(String caption, int width, int height, String source, List<Label> labels) {
    static final String SOURCE_PREFIX = "data:application/pdf;base64,";

    /** A box of text, in points from the image's top left corner. */
    public record Label(long left, long top, String align, String text) {}

    static PlotImage of(String caption, Plot plot, Phrases words, int width, int height) {
        try (var document = new PDDocument()) {
            var page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            List<Label> labels;
            try (var lines = new PDPageContentStream(document, page)) {
                labels = new PlotDrawing(plot, words, lines, width, height).draw();
            }
            var pdf = new ByteArrayOutputStream();
            document.save(pdf);
            return new PlotImage(
                    caption,
                    width,
                    height,
                    SOURCE_PREFIX + Base64.getEncoder().encodeToString(pdf.toByteArray()),
                    labels);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Past the template's care of users' text, which would cut it short. */
    public RawString rawSource() {
        return new RawString(source);
    }
}
