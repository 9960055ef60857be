package io.eluate.audit;

import io.eluate.json.Coded;

/** The way by which something reached Eluate. */
public enum Via implements Coded {
    API,
    CONSOLE,
    /** Written straight to a topic, by whomever the broker allows. */
    KAFKA,
    /** A command with the database's own login. */
    COMMAND,
    /** Eluate's own doing. */
    SERVICE
}
