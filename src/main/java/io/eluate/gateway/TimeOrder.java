package io.eluate.gateway;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A spreadsheet swaps day and month in the dates where it can, which sends part of a sequence months away. */
final class TimeOrder {
    private static final Duration TOLERATED = Duration.ofDays(1);

    private TimeOrder() {}

    /**
     * Objects if a table's times, oldest or newest first, turn round by more than a day. Nothing shows which side of the
     * turn is wrong, so the objection is to every row.
     */
    static Optional<Objection> check(List<RunDraft> rows) {
        int[] steps = IntStream.range(1, rows.size())
                .map(i -> Integer.signum(OffsetDateTime.timeLineOrder()
                        .compare(rows.get(i).acquiredAt(), rows.get(i - 1).acquiredAt())))
                .toArray();
        if (steps.length < 2) {
            return Optional.empty();
        }
        int balance = Arrays.stream(steps).sum();
        int direction = (balance != 0 ? balance : steps[0]) < 0 ? -1 : 1;
        RunDraft furthest = rows.get(0);
        for (RunDraft row : rows) {
            Duration back =
                    Duration.between(row.acquiredAt(), furthest.acquiredAt()).multipliedBy(direction);
            if (back.compareTo(TOLERATED) > 0) {
                return Optional.of(new Objection(
                        Overrule.TIME_ORDER,
                        "is in a table whose times turn round by more than a day, from %s at injection %d to %s at injection %d; see whether day and month are swapped, and correct the table or write the times under 'acquired' in the sequence sheet"
                                .formatted(
                                        furthest.acquiredAt().toLocalDateTime(),
                                        number(furthest),
                                        row.acquiredAt().toLocalDateTime(),
                                        number(row))));
            }
            furthest = back.isNegative() ? row : furthest;
        }
        return Optional.empty();
    }

    private static int number(RunDraft row) {
        return requireNonNull(row.injection().number());
    }
}
