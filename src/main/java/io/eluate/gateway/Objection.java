package io.eluate.gateway;

import io.eluate.fact.FileProblem;
import io.eluate.fact.ProblemCode;
import io.eluate.instrumentfile.UnreadableFileException;
import io.eluate.run.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why an injection should not be sent as it stands.
 *
 * @param kind absent if only mending the file or the sheet clears it
 * @param sparesBlanks whether it is to something that is usual in a blank
 */
record Objection(@Nullable Overrule kind, String message, boolean sparesBlanks) {
    Objection(@Nullable Overrule kind, String message) {
        this(kind, message, false);
    }

    /** For the layouts that show nothing for a compound that was not found. */
    static Objection toNoPeaks() {
        return new Objection(
                Overrule.EMPTY_AREA,
                "has no peak of any analyte, as if it had been stopped, not processed or run by another method",
                true);
    }

    /** @param stated the cell's place and what it holds */
    static Objection toErrorCell(String stated) {
        return new Objection(
                Overrule.ERROR_CELL, stated + ", a spreadsheet's error; mend the formula or type the value");
    }

    /** A reader knows nothing of the gateway's flags. */
    static Objection of(UnreadableFileException cause) {
        String message = cause.getMessage();
        ProblemCode code = cause.phrase().code();
        if (code == FileProblem.AMBIGUOUS_NUMBER) {
            return new Objection(null, message + ", or give --decimal-mark point or comma");
        }
        if (code == FileProblem.ERROR_CELL) {
            return new Objection(Overrule.ERROR_CELL, message);
        }
        return new Objection(code == FileProblem.EMPTY_AREA ? Overrule.EMPTY_AREA : null, message);
    }

    /**
     * Throws the first objection that stands. None stands against an excluded injection, so that a run can always be
     * withdrawn.
     *
     * @param flags what is overruled for all injections
     * @return the kinds that were overruled
     */
    static Set<Overrule> raise(List<Objection> objections, SequenceEntry entry, Set<Overrule> flags)
            throws UnusableInputException {
        Set<Overrule> inRow = entry.overruled();
        Set<Overrule> overruled = EnumSet.noneOf(Overrule.class);
        for (Objection objection : entry.isExcluded() ? List.<Objection>of() : objections) {
            if (objection.sparesBlanks() && entry.role().equals(Optional.of(Role.BLANK))) {
                continue;
            }
            Overrule kind = objection.kind();
            if (kind == null || !(flags.contains(kind) || inRow.contains(kind))) {
                throw new UnusableInputException(objection.message() + (kind == null ? "" : kind.advice()));
            }
            overruled.add(kind);
        }
        return overruled;
    }
}
