package io.eluate.instrumentfile;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.eluate.fact.FileProblem;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text whose cells are separated by tabs, semicolons or commas, or whose numbers are by spaces. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*+\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern SPACED_NUMBERS =
            Pattern.compile("(?: *+[-+]?\\d++(?:[.,]\\d++)?+(?:[eE][-+]?\\d++)?+(?: ++|$)){2,64}+");
    private static final Splitter SPACES = Splitter.on(' ').omitEmptyStrings().limit(16_384);
    /** The less likely in a name or a number, the earlier. */
    private static final String SEPARATORS = "\t; ,";

    private static final int SAMPLED_LINES = 2000;

    private DelimitedText() {}

    @SuppressWarnings("removal") // instruments leave a name such as "Alpha" Ltd unescaped
    static Sheet read(String text) throws UnreadableFileException {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
        PackedRows rows = new PackedRows(text.length() + 1, (int)
                text.lines().filter(Predicate.not(String::isEmpty)).count());
        int line = 0;
        if (separator == ' ') {
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                rows.append(
                        ++line,
                        SPACES.splitToList(lines.next().replace(" (", "(").replace(" [", "[")));
            }
            return sheet(rows, separator);
        }
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowExtraCharsAfterClosingQuote(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(new StringReader(text))) {
            for (CsvRecord record : records) {
                line = (int) record.getStartingLineNumber();
                if (line > 1 || !isDeclared) {
                    rows.append(line, record.getFields());
                }
            }
        } catch (CsvParseException | IOException e) {
            throw new UnreadableFileException(FileProblem.UNCLOSED_QUOTE, line + 1);
        }
        return sheet(rows, separator);
    }

    /** Where points group thousands the decimal mark is a comma, and so commas don't part the fields. */
    private static Sheet sheet(List<Row> rows, char separator) {
        return new Sheet("", rows, column -> separator != ',', CellOptions.NONE, List.of());
    }

    /** A table is lines in a row with the same separator; a title or a decimal comma is no evidence. */
    private static char separator(String text) {
        int[] scores = new int[SEPARATORS.length()];
        boolean[] before = new boolean[scores.length];
        for (String line : text.lines().limit(SAMPLED_LINES).toList()) {
            String bare = CharMatcher.anyOf(SEPARATORS)
                    .trimTrailingFrom(QUOTED.matcher(line).replaceAll("q"));
            if (bare.isEmpty()) {
                continue;
            }
            if (bare.contains("\t") || bare.contains(";")) {
                bare = DECIMAL_COMMA.matcher(bare).replaceAll("");
            }
            for (int kind = 0; kind < scores.length; kind++) {
                char separator = SEPARATORS.charAt(kind);
                boolean has = separator == ' ' ? SPACED_NUMBERS.matcher(bare).matches() : bare.indexOf(separator) >= 0;
                scores[kind] += !has ? 0 : before[kind] ? 10 : 1;
                before[kind] = has;
            }
        }
        int best = Arrays.stream(scores).max().orElseThrow();
        for (int kind = 0; kind < scores.length; kind++) {
            if (scores[kind] * 2 > best) {
                return SEPARATORS.charAt(kind);
            }
        }
        return ',';
    }
}
