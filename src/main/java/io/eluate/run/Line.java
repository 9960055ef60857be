package io.eluate.run;

/** One instrument running one method. Nothing on one line bears on another. */
public record Line(String instrument, String method) {}
