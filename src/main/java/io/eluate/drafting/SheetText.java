package io.eluate.drafting;

import static io.eluate.method.file.YamlKey.FILL_IN;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import io.eluate.gateway.SurveyedInjection;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a sequence sheet whose rows have no role, so that each takes what the method's {@code sequence} says of its name. */
final class SheetText {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern FORMULA = Pattern.compile("[-=+@－＝＋＠]");

    private SheetText() {}

    static String of(
            List<SurveyedInjection> injections,
            List<SurveyedInjection> open,
            SequenceDraft sequence,
            String calibration) {
        var text = new StringWriter().append(BYTE_ORDER_MARK);
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QuoteStrategies.NON_EMPTY).build(text)) {
            csv.writeRecord(
                    "File",
                    "Injection",
                    "Sample name",
                    "Sample",
                    "Role",
                    "Calibration",
                    "Level",
                    "Preparation",
                    "Acquired",
                    "Excluded");
            for (SurveyedInjection injection : injections) {
                String name = sequence.nameOf(injection);
                boolean isOwn =
                        name.equals(requireNonNullElse(injection.name(), "").strip());
                csv.writeRecord(Stream.of(
                                injection.file(),
                                injection.number() == null ? "" : String.valueOf(injection.number()),
                                isOwn ? name : "",
                                isOwn ? "" : name,
                                open.contains(injection) ? FILL_IN : "",
                                calibration,
                                "",
                                "",
                                injection.acquired() == null ? FILL_IN : "",
                                "")
                        .map(SheetText::cell)
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** After a space a spreadsheet sees no formula, and the gateway still sees the name. */
    private static String cell(String text) {
        return FORMULA.matcher(text).lookingAt() ? " " + text : text;
    }
}
