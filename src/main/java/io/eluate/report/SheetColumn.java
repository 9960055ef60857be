package io.eluate.report;

import io.eluate.json.Coded;
import java.util.List;

/** The columns of an export, in order. */
enum SheetColumn implements Coded {
    SAMPLE(20),
    INJECTED(20),
    OFFSET(15),
    INSTRUMENT(14),
    STANDARD(22),
    ROLE(16),
    ANALYTE(26),
    STATUS(17),
    RELEASE(20),
    REASON(32),
    VALUE(13),
    UNCERTAINTY(18),
    LIMIT(11),
    UNIT(12),
    TEXT(26),
    BASIS(22),
    FLAGS(36),
    CLAUSE(28),
    LABELS(36),
    RUNS(28),
    REVISION(12),
    ID(36);

    static final List<SheetColumn> ALL = List.of(values());

    private final int width;

    SheetColumn(int width) {
        this.width = width;
    }

    /** In characters. */
    int width() {
        return width;
    }
}
