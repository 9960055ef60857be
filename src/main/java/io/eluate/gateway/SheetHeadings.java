package io.eluate.gateway;

import io.eluate.instrumentfile.Row;
import io.eluate.method.Method;
import io.eluate.run.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A sequence sheet's row of headings: which columns are read, and which of the others may matter. */
final class SheetHeadings {
    /** Laboratories keep two of these, such as Notes and Comments, and no figure hangs on which is read. */
    private static final Set<SequenceColumn> MAY_REPEAT = EnumSet.of(
            SequenceColumn.ROLE,
            SequenceColumn.NAME,
            SequenceColumn.NOTES,
            SequenceColumn.OPERATOR,
            SequenceColumn.LOT,
            SequenceColumn.CHANNEL);

    private static final Set<String> PLAINEST =
            TypedText.setOf("role|роль|sample name|injection name|имя пробы|имя образца|channel|канал|standard lot");

    /** A Sample type beside Role usually says "juice", but may say that a sample's vial held a standard. */
    private record SecondRole(String title) implements SuspectColumn {
        @Override
        public SequenceColumn meant() {
            return SequenceColumn.ROLE;
        }

        @Override
        public boolean isHarmless(String cell, SequenceEntry row) {
            return !row.role().equals(Optional.of(Role.SAMPLE))
                    || SequenceEntry.roleNamed(cell)
                            .filter(role -> role != Role.SAMPLE && role.isInjection())
                            .isEmpty();
        }
    }

    private final List<String> titles;
    private final Map<Integer, SequenceHeading> read = new TreeMap<>();
    private final Map<Integer, SuspectColumn> suspects = new TreeMap<>();
    private final List<String> unread = new ArrayList<>();

    SheetHeadings(Row row, List<Row> below, Method method) throws UnusableInputException {
        titles = row.cells().stream().limit(row.width()).map(TypedText::tidy).toList();
        Set<SequenceColumn> present = EnumSet.noneOf(SequenceColumn.class);
        for (int column : byPlainness(below)) {
            SequenceHeading heading = SequenceHeading.read(titles.get(column))
                    .filter(known -> isUsedBy(known, method))
                    .orElse(null);
            if (heading == null) {
                continue;
            }
            if (!(heading.column().hasMembers() ? read.containsValue(heading) : present.contains(heading.column()))) {
                present.add(heading.column());
                read.put(column, heading);
            } else if (!MAY_REPEAT.contains(heading.column())) {
                throw new UnusableInputException("has two columns for %s; the second is '%s'. Keep one%s"
                        .formatted(
                                heading.column().field(),
                                titles.get(column),
                                heading.column() == SequenceColumn.PREPARATION
                                        ? ", with all the steps in one cell, as 5/100; x2"
                                        : ", or rename the other"));
            } else if (heading.column() == SequenceColumn.ROLE) {
                suspects.put(column, new SecondRole(titles.get(column)));
            }
        }
        for (int column = 0; column < titles.size(); column++) {
            int at = column;
            String title = titles.get(at);
            if (!read.containsKey(at) && !title.isEmpty() && !title.equals(HeadingMap.IGNORED)) {
                unread.add(title);
                ConcentrationHeading.of(title, method)
                        .or(() -> SuspectHeading.of(title, present))
                        .ifPresent(suspect -> suspects.putIfAbsent(at, suspect));
            }
        }
    }

    List<String> titles() {
        return titles;
    }

    Map<Integer, SequenceHeading> read() {
        return read;
    }

    Map<Integer, SuspectColumn> suspects() {
        return suspects;
    }

    List<String> unread() {
        return unread;
    }

    /** Sheets have long had such columns for the analyst's own use, as in Target pH. */
    private static boolean isUsedBy(SequenceHeading heading, Method method) {
        String member = heading.member();
        return switch (heading.column()) {
            case INTERNAL_STANDARDS -> !method.definition().internalStandards().isEmpty();
            case TARGET -> member == null || method.compoundNamed(member).isPresent();
            default -> true;
        };
    }

    /** Of two columns for one thing, the first in this order is read. */
    private List<Integer> byPlainness(List<Row> below) {
        return IntStream.range(0, titles.size())
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> !holdsRoles(column, below))
                        .thenComparing(column -> !PLAINEST.contains(TypedText.key(titles.get(column)))))
                .toList();
    }

    private boolean holdsRoles(int column, List<Row> below) {
        return SequenceColumn.headed(titles.get(column)).equals(Optional.of(SequenceColumn.ROLE))
                && (PLAINEST.contains(TypedText.key(titles.get(column)))
                        || below.stream()
                                                .filter(row -> SequenceEntry.roleNamed(row.cell(column))
                                                        .isPresent())
                                                .count()
                                        * 2
                                > below.size());
    }
}
