package io.eluate.web.access;

import io.eluate.web.access.UsersFile.User;
import java.time.Duration;

/** What came of a name and a password. */
sealed interface PasswordCheck {
    record Right(User user) implements PasswordCheck {}

    /** {@code user} is empty if the users file does not have the name. */
    record Wrong(String user) implements PasswordCheck {}

    /** The password was not looked at. */
    record Paused(Duration remaining) implements PasswordCheck {}
}
