package io.eluate.performance;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Collects the notes that apply to a row. */
final class Notes {
    private final Set<Note> notes = EnumSet.noneOf(Note.class);

    @CanIgnoreReturnValue
    Notes when(boolean applies, Note note) {
        if (applies) {
            notes.add(note);
        }
        return this;
    }

    List<Note> list() {
        return List.copyOf(notes);
    }
}
