package io.eluate.audit;

import org.jspecify.annotations.Nullable;

/**
 * Who did something, as Eluate itself saw it.
 *
 * @param user absent where nobody called Eluate
 * @param authenticated whether a login proved the name
 */
public record Actor(@Nullable String user, Via via, boolean authenticated) {
    public static final Actor KAFKA = new Actor(null, Via.KAFKA, false);
    public static final Actor COMMAND = new Actor(null, Via.COMMAND, false);
    public static final Actor SERVICE = new Actor(null, Via.SERVICE, false);
}
