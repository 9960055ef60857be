package io.eluate.signal;

/** From one point of a signal to another, both included. */
record Span(int start, int end) {
    /** The start (−1) or the end (1). */
    int side(int direction) {
        return direction < 0 ? start : end;
    }

    boolean holds(int point) {
        return start <= point && point <= end;
    }

    int length() {
        return end - start;
    }
}
