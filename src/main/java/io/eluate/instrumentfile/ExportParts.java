package io.eluate.instrumentfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes apart the files that hold several injections, each with a peak table of its own. */
public final class ExportParts {
    private static final Pattern HEADER = Pattern.compile("(?m)^\"?\\[Header]");
    private static final Pattern SAMPLE = Pattern.compile("(?m)^\"?\\[Sample Information]");

    private ExportParts() {}

    /**
     * Empty for any other file.
     *
     * @param sheets the file's cells
     */
    public static List<ExportPart> of(byte[] bytes, List<Sheet> sheets, FileLimits limits)
            throws UnreadableFileException {
        if (sheets.isEmpty()) {
            return List.of();
        }
        String text =
                SheetFiles.isWorkbook(bytes) ? null : TextDecoding.text(bytes).content();
        if (ShimadzuReader.recognises(sheets.get(0))) {
            return text == null ? List.of() : endToEnd(text, limits);
        }
        PrintedReport report = sheets.size() == 1 ? PrintedReport.of(sheets.get(0), text) : null;
        if (report != null) {
            List<ExportPart> printed = report.parts(sheets.get(0));
            // OpenLab may instead print a whole sequence in one table.
            if (!printed.isEmpty() || report != PrintedReport.OPENLAB) {
                return printed;
            }
        }
        for (Sheet sheet : sheets) {
            List<ExportPart> listed = SequencePeaks.read(sheet);
            if (!listed.isEmpty()) {
                if (text != null) {
                    TextEnding.check(text, sheet);
                }
                return listed;
            }
        }
        return sheets.size() < 2 ? List.of() : sheetBySheet(sheets, limits);
    }

    /** LabSolutions' ASCIIData.txt. */
    private static List<ExportPart> endToEnd(String text, FileLimits limits) {
        int[] starts =
                HEADER.matcher(text).results().mapToInt(MatchResult::start).toArray();
        if (starts.length < 2 || SAMPLE.matcher(text).results().count() < 2) {
            return List.of();
        }
        var parts = new ArrayList<ExportPart>();
        for (int i = 0; i < starts.length; i++) {
            String own = text.substring(i == 0 ? 0 : starts[i], i + 1 < starts.length ? starts[i + 1] : text.length());
            // The last one gains an empty line when the next is appended, and must still be the same export.
            byte[] content = withOneLineEnd(own).getBytes(UTF_8);
            parts.add(new ExportPart(i + 1, content, Map.of(), () -> InstrumentFiles.read(content, limits)));
        }
        return parts;
    }

    private static String withOneLineEnd(String text) {
        String lines = CharMatcher.anyOf("\r\n").trimTrailingFrom(text);
        return lines.length() == text.length()
                ? text
                : lines + (text.startsWith("\r\n", lines.length()) ? "\r\n" : "\n");
    }

    /** A report with a worksheet for each injection. */
    private static List<ExportPart> sheetBySheet(List<Sheet> sheets, FileLimits limits) {
        var parts = new ArrayList<ExportPart>();
        Set<String> names = new HashSet<>();
        for (Sheet sheet : sheets) {
            String name = PlainReader.sampleOfPeaks(sheet);
            if (name != null) {
                names.add(name);
                parts.add(new ExportPart(
                        parts.size() + 1, null, Map.of(), () -> InstrumentFiles.read(List.of(sheet), limits)));
            }
        }
        return names.size() < 2 ? List.of() : parts;
    }
}
