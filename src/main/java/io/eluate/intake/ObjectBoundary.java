package io.eluate.intake;

import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one object ends. A line that stops short looks like the start of an object over several lines, so this
 * reads on, remembers the first line that could start another run, and goes back there if the object proves broken.
 */
final class ObjectBoundary {
    enum Ending {
        CLOSED,
        CLOSED_BROKEN,
        /** The next run, or the end of the stream, came first. */
        OPEN
    }

    private final CharacterCursor cursor;
    private final CharacterCursor.Mark start;
    private final int deepest;

    /** For each open bracket, whether it is a list's. */
    private final BitSet lists = new BitSet();

    private long depth;
    private boolean inString;
    private boolean escaped;
    private boolean broken;
    private boolean atLineStart;
    private boolean onFirstLine = true;

    /** Whether the first line holds more than the brace, as in JSON Lines. */
    private boolean compact;

    /** The last character outside strings that isn't space. */
    private int previous = '[';

    private CharacterCursor.@Nullable Mark nextRun;

    ObjectBoundary(CharacterCursor cursor, CharacterCursor.Mark start, int deepest) {
        this.cursor = cursor;
        this.start = start;
        this.deepest = deepest;
    }

    Ending read() throws IOException {
        for (int c = cursor.peek(); c != CharacterCursor.END; c = cursor.peek()) {
            if (c == '\r' || c == '\n') {
                endLine();
            } else if (inString) {
                inString = escaped || c != '"';
                escaped = !escaped && c == '\\';
            } else if (c != ' ' && c != '\t') {
                see(c);
            }
            broken |= cursor.overflowed();
            if (broken && nextRun != null) {
                break;
            }
            cursor.advance();
            if (depth == 0) {
                return broken ? Ending.CLOSED_BROKEN : Ending.CLOSED;
            }
        }
        if (nextRun != null) {
            cursor.rewind(nextRun);
        }
        return Ending.OPEN;
    }

    private void endLine() {
        broken |= inString;
        inString = false;
        escaped = false;
        atLineStart = true;
        onFirstLine = false;
    }

    private void see(int c) {
        if (atLineStart && nextRun == null && couldStartRun(c)) {
            nextRun = cursor.mark();
        }
        atLineStart = false;
        compact |= onFirstLine && depth > 0;
        if (c == '{' || c == '[') {
            broken |= depth > deepest || !(previous == ':' || previous == '[' || (previous == ',' && inList()));
            depth++;
            if (!broken) {
                lists.set((int) depth, c == '[');
            }
        } else if (c == '}' || c == ']') {
            broken |= inList() != (c == ']');
            depth--;
        }
        inString = c == '"';
        previous = c;
    }

    private boolean inList() {
        return !broken && lists.get((int) depth);
    }

    private boolean couldStartRun(int c) {
        boolean outdented = cursor.mark().column() <= start.column();
        return c == '{' ? compact || outdented || previous == '{' : compact && outdented && c != '}' && c != ']';
    }
}
