package io.eluate.gateway;

import com.google.common.base.Strings;
import io.eluate.instrumentfile.Row;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a {@link TableBlock} that tell one injection from another.
 *
 * @param names several where the compounds stand side by side
 * @param number -1 if there is none
 * @param times two if the date and the time of day are apart
 */
record InjectionColumns(List<Integer> names, int number, List<Integer> times) {
    private static final Set<String> NUMBER = TypedText.setOf("no|№|inj|inj no|injection|injection no|номер|№ п/п");
    /** These may hold a sample's code, and so are the injection's number only if they count from 1. */
    private static final Set<String> COUNTER = TypedText.setOf("sample|sample no|sample number");

    /** Only instruments write these. In a sequence sheet they stay unread, as in earlier releases. */
    private static final Set<String> VENDORS_NAME = TypedText.setOf("ident|inj name");

    private static final Set<String> VENDORS_TIME = TypedText.setOf(
            "inj date/time|inject date/time|injection date/time|inj date|injection date|inj time|injection acquired date"
                    + "|date acquired|acquisition date|acquisition date/time|acq date/time|determination start");

    /** @param written the headings as the file has them */
    static InjectionColumns of(Row written, List<Row> below, TableOptions options) {
        List<String> titles = options.headings().titles(written).cells();
        List<Integer> names = names(titles);
        int number = headed(titles, NUMBER).stream()
                .min(Comparator.comparing(
                        column -> options.headings().field(written.cell(column)).isEmpty()))
                .or(() -> headed(titles, COUNTER).stream()
                        .filter(column -> !names.contains(column) && countsFromOne(column, below))
                        .findFirst())
                .orElse(-1);
        List<Integer> times = headed(titles, SequenceColumn.ACQUIRED.headings());
        if (times.stream()
                .anyMatch(
                        column -> options.headings().field(written.cell(column)).isPresent())) {
            return new InjectionColumns(names, number, times);
        }
        // Tables with a vendor's heading were once sent by the timetable, and must keep those times.
        Optional<Integer> time = times.stream()
                .findFirst()
                .or(() -> headed(titles, VENDORS_TIME).stream()
                        .filter(column -> !options.timetabled()
                                && below.stream()
                                        .anyMatch(row -> row.cell(column).matches(".*\\d.*\\D\\d\\d?:\\d\\d.*")))
                        .findFirst());
        return new InjectionColumns(names, number, time.stream().toList());
    }

    static List<Integer> names(List<String> titles) {
        // MagIC Net's standards have an Ident, but nothing in the column that a laboratory uses for its samples' ids.
        Set<String> preferred = titles.stream().anyMatch(ComponentColumn::isDotted) ? VENDORS_NAME : Set.of();
        return Stream.of(SequenceColumn.NAME.headings(), preferred, SequenceColumn.SAMPLE.headings(), VENDORS_NAME)
                .map(headings -> headed(titles, headings))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    static boolean isTimeTitle(String title) {
        String key = TypedText.key(title);
        return VENDORS_TIME.contains(key) || SequenceColumn.ACQUIRED.headings().contains(key);
    }

    static boolean isNumberTitle(String title) {
        return NUMBER.contains(TypedText.key(title));
    }

    boolean isInjection(Row row) {
        return number < 0 ? !name(row).isEmpty() : numberIn(row.cell(number)) != null;
    }

    /** Null in a table that has no numbers. */
    @Nullable
    Integer number(Row row) {
        return numberIn(row.cell(number));
    }

    String name(Row row) {
        return TypedText.cell(row.cells(), names.get(0));
    }

    @Nullable
    String time(Row row) {
        return Strings.emptyToNull(
                TypedText.tidy(times.stream().map(row::cell).distinct().collect(Collectors.joining(" "))));
    }

    Set<Integer> read() {
        Set<Integer> read = new HashSet<>(names);
        read.addAll(times);
        read.add(number);
        return read;
    }

    private static @Nullable Integer numberIn(String cell) {
        return cell.matches("\\d{1,6}(?:[.,]0?)?") ? Integer.valueOf(cell.replaceFirst("[.,].*", "")) : null;
    }

    private static boolean countsFromOne(int column, List<Row> rows) {
        List<Integer> numbers = rows.stream()
                .map(row -> numberIn(row.cell(column)))
                .filter(Objects::nonNull)
                .toList();
        return numbers.size() > 1 && IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == i + 1);
    }

    private static List<Integer> headed(List<String> titles, Set<String> headings) {
        return IntStream.range(0, titles.size())
                .filter(column -> headings.contains(TypedText.key(titles.get(column))))
                .boxed()
                .toList();
    }
}
