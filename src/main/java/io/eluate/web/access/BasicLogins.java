package io.eluate.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.hash.HashCode;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import com.google.common.io.BaseEncoding;
import io.eluate.web.access.UsersFile.User;
import io.smallrye.mutiny.Uni;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** HTTP Basic against the users file, which is read again every second. */
final class BasicLogins implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(BasicLogins.class);

    /** One reading of the file and the logins verified against it, so that a change forgets them all. */
    private record Register(Map<String, User> users, Cache<HashCode, Identity> verified) {
        Register(Map<String, User> users) {
            this(users, CacheBuilder.newBuilder().maximumSize(10_000).build());
        }
    }

    private final UsersFile file;
    /** Keyed, so that what is remembered of a password is of no use outside this process. */
    private final HashFunction fingerprints;
    /** One thread, so that wrong passwords cannot take every core from the runs. */
    private final ExecutorService verifier = Executors.newSingleThreadExecutor();

    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    private volatile Register register;
    private @Nullable String lastMistake;

    @SuppressWarnings("FutureReturnValueIgnored") // it runs until closed
    BasicLogins(UsersFile file) {
        this.file = file;
        byte[] key = new byte[32];
        new SecureRandom().nextBytes(key);
        this.fingerprints = Hashing.hmacSha256(key);
        this.register = new Register(file.users());
        watcher.scheduleWithFixedDelay(this::reread, 1, 1, TimeUnit.SECONDS);
    }

    /** Takes the Base64 text that follows "Basic". */
    Uni<Optional<Identity>> identify(String credentials) {
        HashCode fingerprint = fingerprints.hashString(credentials, UTF_8);
        Identity known = register.verified().getIfPresent(fingerprint);
        if (known != null) {
            return Uni.createFrom().item(Optional.of(known));
        }
        return Uni.createFrom().item(() -> verify(credentials, fingerprint)).runSubscriptionOn(verifier);
    }

    @Override
    public void close() {
        watcher.shutdownNow();
        verifier.shutdownNow();
    }

    private Optional<Identity> verify(String credentials, HashCode fingerprint) {
        Register current = register;
        // A gateway's first requests come together, and one verification serves them all.
        return Optional.ofNullable(current.verified()
                .asMap()
                .computeIfAbsent(
                        fingerprint,
                        unverified -> match(credentials, current.users()).orElse(null)));
    }

    private static Optional<Identity> match(String credentials, Map<String, User> users) {
        if (!BaseEncoding.base64().canDecode(credentials)) {
            return Optional.empty();
        }
        List<String> pair = Splitter.on(':')
                .limit(2)
                .splitToList(new String(BaseEncoding.base64().decode(credentials), UTF_8));
        Optional<User> named = Optional.ofNullable(users.get(UsersFile.normal(pair.get(0))));
        // An unknown name costs a hash too, so that the time taken doesn't tell which names exist.
        return named.or(() -> users.values().stream().findAny())
                .filter(user -> pair.size() == 2 && Passwords.matches(pair.get(1), user.hash()))
                .flatMap(matched -> named)
                .map(User::identity);
    }

    private void reread() {
        try {
            Map<String, User> users = file.users();
            lastMistake = null;
            if (!users.equals(register.users())) {
                register = new Register(users);
                LOG.infof("%s has changed. Users now: %d", file.path(), users.size());
            }
        } catch (AccessException mistake) {
            if (!Objects.equals(lastMistake, mistake.getMessage())) {
                LOG.errorf("%s. The users stay as they were.", mistake.getMessage());
            }
            lastMistake = mistake.getMessage();
        }
    }
}
