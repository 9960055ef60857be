package io.eluate.fact;

import io.eluate.json.Coded;

/** A warning asks for a look. An action means that the standard forbids going on as before. */
public enum Severity implements Coded {
    WARNING,
    ACTION
}
