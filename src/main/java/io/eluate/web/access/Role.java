package io.eluate.web.access;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a user or a token is allowed. {@link Roles} has their names for annotations. */
public enum Role {
    VIEWER,
    GATEWAY,
    ANALYST,
    REVIEWER;

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Role> named(String code) {
        return Arrays.stream(values()).filter(role -> role.code().equals(code)).findFirst();
    }

    static String codes(Set<Role> roles, String separator) {
        return roles.stream().sorted().map(Role::code).collect(joining(separator));
    }
}
