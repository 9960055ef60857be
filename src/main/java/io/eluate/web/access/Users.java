package io.eluate.web.access;

import io.eluate.settings.AccessSettings;
import io.eluate.web.access.UsersFile.User;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The users file as it is now. It is read again every second. */
@Startup
@Singleton
final class Users {
    private static final Logger LOG = Logger.getLogger(Users.class);

    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    private volatile Map<String, User> users = Map.of();
    private @Nullable String lastMistake;

    @SuppressWarnings("FutureReturnValueIgnored") // it runs until closed
    Users(AccessSettings settings) {
        settings.users().map(UsersFile::new).ifPresent(file -> {
            users = file.users();
            watcher.scheduleWithFixedDelay(() -> reread(file), 1, 1, TimeUnit.SECONDS);
        });
    }

    Optional<User> named(String name) {
        return Optional.ofNullable(users.get(UsersFile.normal(name)));
    }

    Optional<User> any() {
        return users.values().stream().findAny();
    }

    @PreDestroy
    void close() {
        watcher.shutdownNow();
    }

    private void reread(UsersFile file) {
        try {
            Map<String, User> read = file.users();
            lastMistake = null;
            if (!read.equals(users)) {
                users = read;
                LOG.infof("%s has changed. Users now: %d", file.path(), read.size());
            }
        } catch (AccessException mistake) {
            if (!Objects.equals(lastMistake, mistake.getMessage())) {
                LOG.errorf("%s. The users stay as they were.", mistake.getMessage());
            }
            lastMistake = mistake.getMessage();
        }
    }
}
