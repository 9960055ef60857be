package io.eluate.web.access;

import java.util.Set;

/** Someone whose login has been verified. */
record Identity(String name, Set<Role> roles) {
    /** Whoever sits at this machine, when no login is set up. */
    static final Identity LOCAL = new Identity("local", Set.of(Role.ANALYST, Role.REVIEWER));
}
