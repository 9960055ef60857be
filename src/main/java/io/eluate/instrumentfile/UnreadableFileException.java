package io.eluate.instrumentfile;

import io.eluate.fact.FileProblem;
import io.eluate.fact.Phrase;
import io.eluate.wording.ProblemWording;

/** A file that cannot be read. Its phrase says why and where, and follows the file's name: "is cut off at byte 512". */
public final class UnreadableFileException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Phrase phrase;

    public UnreadableFileException(FileProblem code, Object... arguments) {
        this(code.with(arguments));
    }

    UnreadableFileException(Phrase phrase) {
        this.phrase = phrase;
    }

    public Phrase phrase() {
        return phrase;
    }

    /** Whether {@link CellOptions} could have let the file be read. */
    public boolean dependsOnCellOptions() {
        return phrase.code() == FileProblem.AMBIGUOUS_NUMBER
                || phrase.code() == FileProblem.ERROR_CELL
                || phrase.code() == FileProblem.EMPTY_AREA;
    }

    @Override
    public String getMessage() {
        return ProblemWording.ENGLISH.text(phrase);
    }

    /** Of a file within an archive or a folder. */
    UnreadableFileException inPart(String name) {
        return new UnreadableFileException(FileProblem.IN_PART, Sheet.brief(name), phrase);
    }
}
