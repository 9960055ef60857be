package io.eluate.web.access;

import com.google.common.base.Strings;
import com.google.common.base.Ticker;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.HashCode;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import io.eluate.web.access.UsersFile.User;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Verifies passwords against the users file, off the event loop. Wrong ones count for a name and an address together, so
 * that nobody can shut a user out from another machine.
 */
@Singleton
final class PasswordChecks {
    private static final int MOST_WAITING = 200;

    private final Users users;
    /** Keyed, so that what is remembered of a password is of no use outside this process. */
    private final HashFunction fingerprints;
    /** One thread, so that wrong passwords cannot take every core from the runs, or outrun their own count. */
    private final ExecutorService verifier = Executors.newSingleThreadExecutor();

    private final Slowdown<HashCode> slowdown = new Slowdown<>(Ticker.systemTicker());
    private final Multiset<HashCode> waiting = ConcurrentHashMultiset.create();
    /** The hash that each name and password has matched. */
    private final Cache<HashCode, String> matched =
            CacheBuilder.newBuilder().maximumSize(10_000).build();

    PasswordChecks(Users users) {
        this.users = users;
        byte[] key = new byte[32];
        new SecureRandom().nextBytes(key);
        this.fingerprints = Hashing.hmacSha256(key);
    }

    /** For a login form or a signature, which always costs a hash. */
    Uni<PasswordCheck> afresh(String name, String password, @Nullable String address) {
        HashCode source = fingerprint(name, Strings.nullToEmpty(address));
        return inTurn(source, () -> verify(name, password, source));
    }

    /** For a program, which sends its password with each request and pays for the hash once. */
    Uni<PasswordCheck> remembering(String name, String password, @Nullable String address) {
        HashCode source = fingerprint(name, Strings.nullToEmpty(address));
        // Were it open during a pause, or beside guesses that are not yet counted, this would answer guesses at any
        // speed. Only a gateway has that exception, so that runs arrive whatever else comes through its proxy.
        Optional<PasswordCheck> known = remembered(name, password)
                .filter(user -> user.identity().roles().equals(Set.of(Role.GATEWAY))
                        || (!waiting.contains(source)
                                && slowdown.remaining(source).isEmpty()))
                .map(PasswordCheck.Right::new);
        if (known.isPresent()) {
            return Uni.createFrom().item(known.get());
        }
        // A gateway's first requests come together, and one verification serves them all.
        return inTurn(
                source,
                () -> remembered(name, password)
                        .<PasswordCheck>map(PasswordCheck.Right::new)
                        .orElseGet(() -> verify(name, password, source)));
    }

    @PreDestroy
    void close() {
        verifier.shutdownNow();
    }

    private Uni<PasswordCheck> inTurn(HashCode source, Supplier<PasswordCheck> check) {
        Optional<PasswordCheck> refusal = pause(source);
        if (refusal.isPresent() || waiting.size() >= MOST_WAITING) {
            return Uni.createFrom().item(refusal.orElse(new PasswordCheck.Paused(Duration.ofSeconds(5))));
        }
        waiting.add(source);
        return Uni.createFrom()
                .completionStage(
                        CompletableFuture.supplyAsync(() -> pause(source).orElseGet(check), verifier)
                                .whenComplete((outcome, failure) -> waiting.remove(source)));
    }

    private Optional<PasswordCheck> pause(HashCode source) {
        return slowdown.remaining(source).map(PasswordCheck.Paused::new);
    }

    private Optional<User> remembered(String name, String password) {
        String hash = matched.getIfPresent(fingerprint(name, password));
        return users.named(name).filter(user -> user.hash().equals(hash));
    }

    private PasswordCheck verify(String name, String password, HashCode source) {
        Optional<User> named = users.named(name);
        // An unknown name costs a hash too, so that the time taken doesn't tell which names exist.
        boolean matches = named.or(users::any)
                .filter(user -> Passwords.matches(password, user.hash()))
                .isPresent();
        if (matches && named.isPresent()) {
            slowdown.right(source);
            matched.put(fingerprint(name, password), named.get().hash());
            return new PasswordCheck.Right(named.get());
        }
        slowdown.wrong(source);
        return new PasswordCheck.Wrong(named.map(user -> user.identity().name()).orElse(""));
    }

    private HashCode fingerprint(String typedName, String rest) {
        String name = UsersFile.normal(typedName);
        return fingerprints
                .newHasher()
                .putInt(name.length())
                .putUnencodedChars(name)
                .putUnencodedChars(rest)
                .hash();
    }
}
