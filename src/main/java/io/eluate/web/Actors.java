package io.eluate.web;

import io.eluate.audit.Actor;
import io.eluate.audit.Via;
import io.eluate.web.access.Caller;

/** The caller, as the audit trail names them. */
public final class Actors {
    private Actors() {}

    public static Actor of(Caller caller, Via via) {
        return new Actor(caller.name(), via, caller.isAuthenticated());
    }
}
