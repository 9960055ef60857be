package io.eluate.store;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** The order in which a list is paged. */
public enum Direction {
    OLDEST_FIRST,
    NEWEST_FIRST;

    /** The comparison that finds the rows after a page's last. */
    public String beyond() {
        return this == OLDEST_FIRST ? ">" : "<";
    }

    public String by(String... columns) {
        String suffix = this == OLDEST_FIRST ? "" : " desc";
        return Arrays.stream(columns).map(column -> column + suffix).collect(joining(", ", " order by ", ""));
    }
}
