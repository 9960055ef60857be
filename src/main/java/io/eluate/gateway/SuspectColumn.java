package io.eluate.gateway;

import java.util.Optional;

/** A column that is not read, but whose heading suggests that it changes results. */
interface SuspectColumn {
    String title();

    SequenceColumn meant();

    /** Whether the result would be the same if this cell of that row were read. */
    boolean isHarmless(String cell, SequenceEntry row);

    /** The message begins with {@code where}, the row that has the cell. */
    default Optional<Objection> objection(String where, String cell, SequenceEntry row) {
        return TypedText.isAbsent(cell) || isHarmless(cell, row)
                ? Optional.empty()
                : Optional.of(new Objection(
                        Overrule.UNREAD_COLUMN,
                        "%s has '%s' under '%s', %s".formatted(where, cell, title(), complaint())));
    }

    default String complaint() {
        return "which is not read but looks like the column %s; correct the heading or the cell"
                .formatted(meant().field());
    }
}
